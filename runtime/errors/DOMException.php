<?php

declare(strict_types=1);

namespace Tusk;

/** The error of web APIs such as `atob` and `structuredClone`. Its kind is in `name`. */
class DOMException extends Error
{
    private const LEGACY_CODES = [
        'IndexSizeError' => 1,
        'HierarchyRequestError' => 3,
        'WrongDocumentError' => 4,
        'InvalidCharacterError' => 5,
        'NoModificationAllowedError' => 7,
        'NotFoundError' => 8,
        'NotSupportedError' => 9,
        'InUseAttributeError' => 10,
        'InvalidStateError' => 11,
        'SyntaxError' => 12,
        'InvalidModificationError' => 13,
        'NamespaceError' => 14,
        'InvalidAccessError' => 15,
        'TypeMismatchError' => 17,
        'SecurityError' => 18,
        'NetworkError' => 19,
        'AbortError' => 20,
        'URLMismatchError' => 21,
        'QuotaExceededError' => 22,
        'TimeoutError' => 23,
        'InvalidNodeTypeError' => 24,
        'DataCloneError' => 25,
    ];

    /** @var mixed */
    public $code = 0;

    /** @param mixed $name A name, or an object with `name` and `cause`. */
    public function __construct(mixed $message = null, mixed $name = null)
    {
        $name = $name instanceof JsNull ? 'null' : $name;
        $this->name = (is_object($name) ? $name->name ?? null : $name) ?? 'Error';
        parent::__construct($message, $name);
        $this->code = self::LEGACY_CODES[$this->name] ?? 0;
    }

    public function builtInProperties(): array
    {
        return ['message' => false, 'name' => false, 'code' => false] + parent::builtInProperties();
    }
}
