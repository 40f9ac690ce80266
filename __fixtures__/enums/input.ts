/** What a user may do. */
enum Access {
  Read = 1,
  Write = 1 << 1,
  All = Read | Write,
}

namespace Rules {
  export const DEFAULT = Access.Read;

  export function allows(granted: Access, wanted: Access): boolean {
    return (granted & wanted) === wanted;
  }
}

console.log(Rules.allows(Rules.DEFAULT, Access.Write), Access[Access.All]);
