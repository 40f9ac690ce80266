// What plugins see of the parts of the plan that are about declarations.
export type { ConstructorPlan } from './classes/constructors.ts';
export type { FieldPlan } from './classes/fields.ts';
export type { ClassPlan } from './classes/heading.ts';
export type { MagicProperties } from './classes/magic-properties.ts';
export type { ThisSource } from './functions/functions.ts';
export type { HostSignature } from './host/declared-signatures.ts';
export { libraryHint, libraryType, withUnderscores } from './host/library.ts';
export type { ArgumentConversion } from './interop/arguments.ts';
export type { ResultConversion } from './interop/results.ts';
export { NameTable, shortName, validName, type NameSpace } from './names/identifiers.ts';
export type { StaticAccess } from './names/statics.ts';
export type { MemberStorage, ModuleClass, NamespaceStorage, Storage } from './names/storage.ts';
export type { RecordClass } from './records/records.ts';
export type { ParameterPlan } from './signatures/parameters.ts';
export type { Signature } from './signatures/signatures.ts';
export { nullable } from './types/hints.ts';
