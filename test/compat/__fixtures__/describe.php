<?php

// Describes functions and classes by reflection: what PHP code can rely on.

function describeFunction(ReflectionFunctionAbstract $function): array
{
    $parameters = array_map(
        fn ($parameter) => ltrim($parameter->getType() . ' ')
            . ($parameter->isPassedByReference() ? '&' : '')
            . ($parameter->isVariadic() ? '...' : '')
            . "\${$parameter->name}"
            . ($parameter->isOptional() && !$parameter->isVariadic() ? '?' : ''),
        $function->getParameters(),
    );
    return ['parameters' => implode(', ', $parameters)];
}

function modifiers(array $flags): array
{
    return array_filter($flags);
}

function isInternal(Reflector $reflection): bool
{
    return str_contains((string) $reflection->getDocComment(), '@internal');
}

/** Inherited members are listed only if `$inherited`, since a member may move up to a base class. */
function describeClass(string $name, bool $inherited): array
{
    $class = new ReflectionClass($name);
    $listed = fn (array $members) => array_filter(
        $members,
        fn ($member) => $member->isPublic() && ($inherited || $member->class === $name),
    );
    $members = [];
    foreach ($listed($class->getMethods()) as $method) {
        $flags = ['static' => $method->isStatic(), 'final' => $method->isFinal(), 'abstract' => $method->isAbstract()];
        $members["{$method->name}()"] = modifiers($flags) + describeFunction($method);
    }
    foreach ($listed($class->getProperties()) as $property) {
        $members["\${$property->name}"] = modifiers(['static' => $property->isStatic(), 'readonly' => $property->isReadOnly()]);
    }
    foreach ($listed($class->getReflectionConstants()) as $constant) {
        $members[$constant->name] = [];
    }
    return modifiers(['trait' => $class->isTrait(), 'final' => $class->isFinal(), 'abstract' => $class->isAbstract()]) + [
        'supertypes' => implode(' ', [...array_keys(class_parents($name)), ...$class->getInterfaceNames()]),
        'members' => (object) array_map(fn ($member) => (object) $member, $members),
    ];
}

/** Prints, as JSON, those of the classes that exist, and the functions and constants in the namespace. */
function describe(array $classes, string $namespace, bool $inherited): void
{
    $found = [];
    foreach ($classes as $name) {
        if (class_exists($name) || trait_exists($name) || interface_exists($name)) {
            $found[$name] = describeClass($name, $inherited);
        }
    }
    foreach (get_defined_functions()['user'] as $name) {
        $function = new ReflectionFunction($name);
        if (str_starts_with($function->name, $namespace) && !isInternal($function)) {
            $found["{$function->name}()"] = describeFunction($function);
        }
    }
    foreach (array_keys(get_defined_constants(true)['user'] ?? []) as $name) {
        $found["const $name"] = new stdClass();
    }
    ksort($found);
    echo json_encode($found);
}
