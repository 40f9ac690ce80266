<?php

// Prints what reflection knows of PHP's library as JSON, for generate-php-types.js.
// It leaves out the values of constants, which differ from machine to machine.

const BUNDLED = [
    'bcmath', 'bz2', 'calendar', 'core', 'ctype', 'curl', 'date', 'dba', 'dom', 'enchant', 'exif', 'ffi', 'fileinfo',
    'filter', 'ftp', 'gd', 'gettext', 'gmp', 'hash', 'iconv', 'intl', 'json', 'ldap', 'libxml', 'mbstring', 'mysqli',
    'odbc', 'openssl', 'pcntl', 'pcre', 'pdo', 'pdo_mysql', 'pdo_pgsql', 'pdo_sqlite', 'pgsql', 'phar', 'posix',
    'random', 'readline', 'reflection', 'session', 'shmop', 'simplexml', 'snmp', 'soap', 'sockets', 'sodium', 'spl',
    'sqlite3', 'standard', 'sysvmsg', 'sysvsem', 'sysvshm', 'tidy', 'tokenizer', 'uri', 'xml', 'xmlreader',
    'xmlwriter', 'xsl', 'zend opcache', 'zip', 'zlib',
];

/** As in PHP source: `?int &$name = 0`. A default that reflection cannot name is `?`. */
function describeParameter(ReflectionParameter $parameter): string
{
    $text = ltrim($parameter->getType() . ' ')
        . ($parameter->isPassedByReference() ? '&' : '')
        . ($parameter->isVariadic() ? '...' : '')
        . '$' . $parameter->name;
    if (!$parameter->isOptional() || $parameter->isVariadic()) {
        return $text;
    }
    $isKnown = preg_match('/ = (.*) \]$/s', (string) $parameter, $match) && $match[1] !== '<default>';
    return $text . ' = ' . ($isKnown ? $match[1] : '?');
}

/** @param array<string, bool> $flags */
function flags(array $flags): string
{
    return implode(' ', array_keys(array_filter($flags)));
}

function withoutEmpty(array $fields): array
{
    return array_filter($fields, fn ($value) => $value !== '' && $value !== [] && $value !== null);
}

function describeFunction(ReflectionFunctionAbstract $function): array
{
    $isMethod = $function instanceof ReflectionMethod;
    return withoutEmpty([
        'name' => $function->name,
        'params' => array_map(describeParameter(...), $function->getParameters()),
        'type' => (string) ($function->getReturnType() ?? $function->getTentativeReturnType()),
        'flags' => flags([
            'private' => $isMethod && $function->isPrivate(),
            'protected' => $isMethod && $function->isProtected(),
            'static' => $isMethod && $function->isStatic(),
            'final' => $isMethod && $function->isFinal(),
            'abstract' => $isMethod && $function->isAbstract(),
            'tentative' => $function->hasTentativeReturnType(),
            'deprecated' => $function->isDeprecated(),
        ]),
    ]);
}

function describeProperty(ReflectionProperty $property): array
{
    return withoutEmpty([
        'name' => $property->name,
        'type' => (string) $property->getType(),
        'flags' => flags([
            'private' => $property->isPrivate(),
            'protected' => $property->isProtected(),
            'static' => $property->isStatic(),
            'readonly' => $property->isReadOnly(),
        ]),
    ]);
}

function describeConstant(string $name, mixed $value, bool $isFinal = false): array
{
    $type = is_resource($value) ? 'resource' : get_debug_type($value);
    return withoutEmpty(['name' => $name, 'type' => $type, 'flags' => flags(['final' => $isFinal])]);
}

function describeClass(ReflectionClass $class): array
{
    $own = fn (array $members) => array_values(array_filter($members, fn ($member) => $member->class === $class->name));
    return withoutEmpty([
        'name' => $class->name,
        'flags' => flags([
            'interface' => $class->isInterface(),
            'enum' => $class->isEnum(),
            'final' => $class->isFinal(),
            'abstract' => !$class->isInterface() && $class->isAbstract(),
        ]),
        'parent' => $class->getParentClass() ? $class->getParentClass()->name : null,
        'interfaces' => $class->getInterfaceNames(),
        'constants' => array_map(
            fn ($constant) => describeConstant($constant->name, @$constant->getValue(), $constant->isFinal()),
            $own($class->getReflectionConstants()),
        ),
        'properties' => array_map(describeProperty(...), $own($class->getProperties())),
        'methods' => array_map(describeFunction(...), $own($class->getMethods())),
    ]);
}

error_reporting(E_ALL & ~E_DEPRECATED);
$library = ['extensions' => [], 'function' => [], 'class' => [], 'constant' => []];
foreach (array_filter(BUNDLED, extension_loaded(...)) as $name) {
    $extension = new ReflectionExtension($name);
    $library['extensions'][] = $name;
    foreach ($extension->getFunctions() as $function) {
        $library['function'][] = describeFunction($function);
    }
    foreach ($extension->getClasses() as $class) {
        $library['class'][] = describeClass($class);
    }
    foreach ($extension->getConstants() as $constant => $value) {
        $library['constant'][] = describeConstant($constant, $value);
    }
}
echo json_encode($library, JSON_THROW_ON_ERROR);
