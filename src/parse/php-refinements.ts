// What the declarations need and reflection cannot tell.

export const ASSOC = 'Pct.PhpAssocArray';

/** The globals that both languages have. */
export const SHARED_NAMES: ReadonlySet<string> = new Set([
  'ArrayIterator',
  'DOMException',
  'Error',
  'Generator',
  'Iterator',
  'TypeError',
  'WeakMap',
  'eval',
]);

/** The checker takes global types of these names for its own, and insists on the number of type parameters. */
export const TYPE_PARAMETERS: ReadonlyMap<string, string> = new Map([
  ['ArrayIterator', '<T = any>'],
  ['Generator', '<T = any, TReturn = any, TSend = any>'],
  ['Iterator', '<T = any, TReturn = any, TSend = any>'],
]);

function table(rows: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(Object.entries(rows).flatMap(([value, names]) => names.split(/\s+/).map((name) => [name, value])));
}

/** Language constructs that are written like calls, by their signatures. */
export const CONSTRUCTS = table({
  '(...values: any[]): void': 'echo unset',
  '(value: any): number': 'print',
  '(...variables: any[]): boolean': 'isset',
  '(value: any): boolean': 'empty',
  '(status?: string | number): never': 'exit die',
  '(code: string): any': 'eval',
  [`(...values: any[]): ${ASSOC}`]: 'array',
  '(path: string): any': 'include include_once require require_once',
  '(): void': '__halt_compiler',
});

export const VARIABLES = table({
  [ASSOC]: 'GLOBALS _SERVER _GET _POST _FILES _COOKIE _SESSION _REQUEST _ENV',
  number: 'argc',
  'string[]': 'argv http_response_header',
});

export const MAGIC_CONSTANTS = table({
  number: '__LINE__',
  string: '__FILE__ __DIR__ __FUNCTION__ __CLASS__ __TRAIT__ __METHOD__ __NAMESPACE__',
});

/**
 * The functions and methods whose `array` is always a list, by the PHP type of its items. A method goes by the class
 * that declares it. One with keys, such as `ReflectionClass::getInterfaces`, does not belong here.
 */
export const LIST_ITEMS = table({
  string: `explode file glob scandir str_split mb_str_split mb_split str_getcsv fgetcsv get_class_methods
    get_declared_classes get_declared_interfaces get_declared_traits get_included_files get_required_files
    get_loaded_extensions get_extension_funcs hash_algos hash_hmac_algos password_algos headers_list filter_list
    mb_list_encodings mb_encoding_aliases ob_list_handlers pdo_drivers stream_get_filters stream_get_transports
    stream_get_wrappers timezone_identifiers_list DateTimeZone::listIdentifiers DOMElement::getAttributeNames
    PDO::getAvailableDrivers Reflection::getModifierNames ReflectionClass::getInterfaceNames
    ReflectionClass::getTraitNames ReflectionExtension::getClassNames`,
  mixed: `array_keys array_values array_chunk range func_get_args preg_split token_get_all SplFixedArray::toArray
    ReflectionUnionType::getTypes`,
  float: 'sys_getloadavg',
  static: 'PhpToken::tokenize',
  LibXMLError: 'libxml_get_errors',
  ReflectionAttribute: `ReflectionClass::getAttributes ReflectionClassConstant::getAttributes
    ReflectionConstant::getAttributes ReflectionFunctionAbstract::getAttributes ReflectionParameter::getAttributes
    ReflectionProperty::getAttributes`,
  ReflectionClassConstant: 'ReflectionClass::getReflectionConstants',
  ReflectionEnumUnitCase: 'ReflectionEnum::getCases',
  ReflectionMethod: 'ReflectionClass::getMethods',
  ReflectionNamedType: 'ReflectionIntersectionType::getTypes',
  ReflectionParameter: 'ReflectionFunctionAbstract::getParameters',
  ReflectionProperty: 'ReflectionClass::getProperties',
  SimpleXMLElement: 'SimpleXMLElement::xpath',
});

/** Other results that reflection gives no useful type for. */
export const RETURN_TYPES = table({
  'Pct.PhpResource': `fopen tmpfile popen opendir fsockopen pfsockopen gzopen bzopen proc_open stream_context_create
    stream_socket_accept stream_socket_client stream_socket_server`,
  number: 'pow',
});

/** These return a string if the named parameter is one, and an array if it is an array. */
export const RESULT_FOLLOWS = table({
  subject: 'str_replace str_ireplace preg_replace preg_replace_callback preg_replace_callback_array preg_filter',
  string: 'substr_replace mb_convert_encoding',
});

/** The usual way to call a function whose result is otherwise `any`. It goes before the reflected signature. */
export const OVERLOADS = table({
  '(value: number, ...values: [number, ...number[]]): number': 'min max',
  '(as_number: true): number': 'microtime hrtime gettimeofday',
  '(name: string, local_only?: boolean): string': 'getenv',
  '(string: string): number': 'str_word_count',
  '(path: string, flags: number): string': 'pathinfo',
});
