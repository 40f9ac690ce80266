// Writes types/php.index from PHP's reflection, and types/php.d.ts from the index.
// The `php` on the PATH supplies the extensions; the WebAssembly PHP supplies what the newest version adds.
// With --declarations-only, the index stays as it is and no PHP is needed.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';

const NEWEST_PHP = '8.5';

// Added in PHP 8.3 to 8.5 to extensions that the WebAssembly build lacks. With no signature they cannot be declared,
// but a program's own function or class must still keep clear of the name.
const NAMES_ONLY = {
  function: `
    bcceil bcdivmod bcfloor bcround curl_multi_get_handles curl_share_init_persistent enchant_dict_remove
    enchant_dict_remove_from_session grapheme_levenshtein grapheme_str_split intltz_get_iana_id ldap_connect_wallet
    ldap_exop_sync locale_add_likely_subtags locale_is_right_to_left locale_minimize_subtags opcache_jit_blacklist
    opcache_is_script_cached_in_file_cache pcntl_getcpu pcntl_getcpuaffinity pcntl_getqos_class pcntl_setcpuaffinity
    pcntl_setns pcntl_setqos_class pcntl_waitid pg_change_password pg_close_stmt pg_jit pg_put_copy_data
    pg_put_copy_end pg_result_memory_size pg_service pg_set_chunked_rows_size pg_set_error_context_visibility
    pg_socket_poll posix_eaccess posix_fpathconf posix_pathconf posix_sysconf socket_atmark
    sodium_crypto_aead_aegis128l_decrypt sodium_crypto_aead_aegis128l_encrypt sodium_crypto_aead_aegis128l_keygen
    sodium_crypto_aead_aegis256_decrypt sodium_crypto_aead_aegis256_encrypt sodium_crypto_aead_aegis256_keygen`,
  class: 'CurlSharePersistentHandle IntlListFormatter',
};

const local = (path) => fileURLToPath(new URL(path, import.meta.url));

function reflect(command, ...args) {
  const options = { encoding: 'utf8', maxBuffer: 1 << 28 };
  return JSON.parse(execFileSync(command, [...args, local('generate-php-types.php')], options));
}

/** The newer entry wins, since an override has to fit it, but members that only the older one has are kept. */
function merge(older, newer) {
  const merged = { ...newer };
  for (const list of ['constants', 'properties', 'methods']) {
    const members = new Map([...(older[list] ?? []), ...(newer[list] ?? [])].map((member) => [member.name, member]));
    if (members.size > 0) merged[list] = [...members.values()];
  }
  return merged;
}

function buildIndex(keyOf) {
  const installed = reflect('php');
  const newest = reflect(process.execPath, local('../test/harness/wasm-php.js'), NEWEST_PHP);
  const entries = new Map();
  for (const kind of ['class', 'constant', 'function']) {
    for (const entry of [...installed[kind], ...newest[kind]]) {
      const key = keyOf(kind, entry.name);
      entries.set(key, entries.has(key) ? merge(entries.get(key), entry) : entry);
    }
    for (const name of NAMES_ONLY[kind]?.trim().split(/\s+/) ?? []) {
      if (!entries.has(keyOf(kind, name))) entries.set(keyOf(kind, name), null);
    }
  }
  console.log(`Extensions: ${[...new Set([...installed.extensions, ...newest.extensions])].sort().join(', ')}`);
  return Array.from(entries, ([key, entry]) => `${key}\t${JSON.stringify(entry)}\n`)
    .sort()
    .join('');
}

const jiti = createJiti(import.meta.url);
if (!process.argv.includes('--declarations-only')) {
  const { keyOf } = await jiti.import('../src/parse/php-index.ts');
  fs.writeFileSync(local('../types/php.index'), buildIndex(keyOf));
}
const { allPhpDeclarations } = await jiti.import('../src/parse/php-declarations.ts');
fs.writeFileSync(local('../types/php.d.ts'), allPhpDeclarations());
