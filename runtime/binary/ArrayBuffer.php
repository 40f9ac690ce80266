<?php

declare(strict_types=1);

namespace Tusk;

/**
 * JavaScript's `ArrayBuffer`. Its content is a PHP list of *cells*, which its views share by reference.
 * While all its views have one element type, a cell is an element, so they need no decoding.
 * Once a view of another type appears, the cells become bytes and stay so.
 */
class ArrayBuffer implements Opaque
{
    /** No PHP array can be longer. */
    private const MAX_BYTES = 2 ** 30 - 1;

    public int $byteLength;
    public int $maxByteLength;
    public bool $resizable;
    public bool $detached = false;

    /** @var list<int|float> It has no type, since PHP checks a typed property on every write through a reference. */
    private $cells = [];

    /** The format of a cell, as in `Bytes`. Until the first view picks one there are no cells, and every byte is 0. */
    private ?string $format = null;

    /** @var \WeakMap<ArrayBufferView, true>|null */
    private ?\WeakMap $views = null;

    public function __construct(mixed $length = null, ?object $options = null)
    {
        $this->byteLength = ArrayBufferView::integer($length);
        $this->resizable = isset($options->maxByteLength);
        $this->maxByteLength = ArrayBufferView::integer($options->maxByteLength ?? $this->byteLength);
        if ($this->byteLength < 0 || $this->byteLength >= 2 ** 53) {
            throw new RangeError('Invalid array buffer length');
        }
        if ($this->byteLength > self::MAX_BYTES) {
            throw new RangeError('Array buffer allocation failed');
        }
        if ($this->byteLength > $this->maxByteLength) {
            throw new RangeError('Invalid array buffer max length');
        }
    }

    public static function isView(mixed $value = null): bool
    {
        return $value instanceof ArrayBufferView;
    }

    /**
     * @internal
     * @param list<int|float> $cells
     */
    public static function ofCells(array $cells, string $format): self
    {
        $buffer = new self(\count($cells) * Bytes::SIZES[$format]);
        $buffer->cells = $cells;
        $buffer->format = $format;
        return $buffer;
    }

    public function slice(mixed $start = null, mixed $end = null): self
    {
        $this->checkAttached('ArrayBuffer.prototype.slice');
        $start = ArrayBufferView::position($start, $this->byteLength);
        $length = max(ArrayBufferView::position($end ?? INF, $this->byteLength) - $start, 0);
        if ($this->format === null) {
            return new self($length);
        }
        $size = Bytes::SIZES[$this->format];
        return $start % $size === 0 && $length % $size === 0
            ? self::ofCells(\array_slice($this->cells, intdiv($start, $size), intdiv($length, $size)), $this->format)
            : self::ofCells(Bytes::of($this->bytes($start, $length)), 'C');
    }

    public function resize(mixed $length = null): void
    {
        if (!$this->resizable) {
            $method = 'ArrayBuffer.prototype.resize';
            throw new TypeError("Method $method called on incompatible receiver #<ArrayBuffer>");
        }
        $this->checkAttached('ArrayBuffer.prototype.resize');
        $length = ArrayBufferView::integer($length);
        if ($length < 0 || $length > $this->maxByteLength || $length > self::MAX_BYTES) {
            throw new RangeError('ArrayBuffer.prototype.resize: Invalid length parameter');
        }
        $this->setLength($length);
    }

    public function transfer(mixed $length = null): self
    {
        $this->checkAttached('ArrayBuffer.prototype.transfer');
        $options = $this->resizable ? (object) ['maxByteLength' => $this->maxByteLength] : null;
        return $this->moveTo(new self($length ?? $this->byteLength, $options));
    }

    public function transferToFixedLength(mixed $length = null): self
    {
        $this->checkAttached('ArrayBuffer.prototype.transferToFixedLength');
        return $this->moveTo(new self($length ?? $this->byteLength));
    }

    /** The content, or a part that lies within it, as a binary string. */
    public function bytes(int $start = 0, ?int $length = null): string
    {
        $length ??= $this->byteLength - $start;
        if ($this->format === null) {
            return str_repeat("\0", $length);
        }
        $size = Bytes::SIZES[$this->format];
        $cells = \array_slice($this->cells, intdiv($start, $size), intdiv($length, $size) + 2);
        return substr(Bytes::pack($cells, $this->format), $start % $size, $length);
    }

    /**
     * Takes on a view that would like cells of this format, and gives the cells.
     *
     * @internal
     * @return list<int|float>
     */
    public function &share(ArrayBufferView $view, string $format): array
    {
        if ($this->format === null) {
            $this->format = $this->byteLength % Bytes::SIZES[$format] === 0 ? $format : 'C';
            $this->cells = array_fill(0, intdiv($this->byteLength, Bytes::SIZES[$this->format]), $this->zero());
        } elseif ($this->format !== $format && $this->format !== 'C') {
            $this->splitIntoBytes();
            $this->refreshViews();
        }
        $this->views ??= new \WeakMap();
        $this->views[$view] = true;
        return $this->cells;
    }

    /** @internal */
    public function cellFormat(): ?string
    {
        return $this->format;
    }

    /** @internal */
    public function checkAttached(string $operation): void
    {
        if ($this->detached) {
            throw new TypeError("Cannot perform $operation on a detached ArrayBuffer");
        }
    }

    private function moveTo(self $target): self
    {
        $length = $target->byteLength;
        [$target->cells, $target->format, $target->byteLength] = [$this->cells, $this->format, $this->byteLength];
        [$this->cells, $this->byteLength, $this->maxByteLength, $this->detached] = [[], 0, 0, true];
        $this->refreshViews();
        $target->setLength($length);
        return $target;
    }

    private function setLength(int $length): void
    {
        if ($this->format !== null) {
            if ($length % Bytes::SIZES[$this->format] !== 0) {
                $this->splitIntoBytes();
            }
            $count = intdiv($length, Bytes::SIZES[$this->format]);
            while (\count($this->cells) > $count) {
                array_pop($this->cells);
            }
            for ($zero = $this->zero(); \count($this->cells) < $count;) {
                $this->cells[] = $zero;
            }
        }
        $this->byteLength = $length;
        $this->refreshViews();
    }

    private function splitIntoBytes(): void
    {
        $this->cells = Bytes::of($this->bytes());
        $this->format = 'C';
    }

    private function zero(): int|float
    {
        return $this->format === 'g' || $this->format === 'e' ? 0.0 : 0;
    }

    private function refreshViews(): void
    {
        foreach ($this->views ?? [] as $view => $_) {
            $view->refresh();
        }
    }
}
