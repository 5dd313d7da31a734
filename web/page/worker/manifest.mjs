// Reads the MANIFEST and the SHA256SUMS of an archive, which docs/archive.md describes.

/** @typedef {{ path: string, hash: string }} Listed */
/** @typedef {{ number: string, name: string, verdict: string }} Claim */
/** @typedef {{ input: Listed, claims: Claim[], instances?: Listed, certificates: Listed }} Part */

/**
 * @param {Uint8Array} bytes
 * @returns {string[]}
 */
function linesOf(bytes) {
  const lines = new TextDecoder("utf-8", { fatal: true }).decode(bytes).split("\n");
  if (lines.pop() !== "") throw new Error("its last line is cut short");
  return lines;
}

/**
 * @param {Uint8Array} bytes
 * @returns {Listed[]}
 */
export function readSums(bytes) {
  return linesOf(bytes).map((line, index) => {
    if (!/^[0-9a-f]{64} {2}./s.test(line)) throw new Error(`line ${index + 1} is not a hash and a name`);
    return { hash: line.slice(0, 64), path: line.slice(66) };
  });
}

/** The records of a MANIFEST, taken in order. */
class Records {
  next = 0;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.lines = linesOf(bytes);
  }

  /** @param {string} key */
  has(key) {
    return this.next < this.lines.length && this.lines[this.next].startsWith(`${key}\t`);
  }

  /**
   * The fields after the key.
   * @param {string} key
   * @param {number} count
   * @param {(fields: string[]) => boolean} fits
   */
  take(key, count, fits = () => true) {
    const fields = this.has(key) ? this.lines[this.next].split("\t").slice(1) : [];
    this.next++;
    if (fields.length !== count || !fits(fields))
      throw new Error(`line ${this.next} is not the record ${key} that is due`);
    return fields;
  }

  /**
   * @param {string} key
   * @param {(path: string) => boolean} fits
   * @returns {Listed}
   */
  takeFile(key, fits) {
    const [hash, path] = this.take(key, 2, (fields) => fits(fields[1]));
    return { hash, path };
  }
}

/**
 * @param {Records} records
 * @param {string} number
 * @param {boolean} first whether the format is the first, whose rows have no verdict of their own
 * @returns {Claim}
 */
function readClaim(records, number, first) {
  const fields = records.take("claim", first ? 7 : 8, ([given]) => given === number);
  const [, claim, vertices, crossings, label, , name, verdict] = fields;
  if (!first) return { number, name, verdict };
  const rest = (crossings && ` crossings=${crossings}`) + (label && ` case=${label}`);
  return { number, name, verdict: `VALID ${claim} vertices=${vertices}${rest}` };
}

/**
 * @param {Records} records
 * @param {number} k
 * @param {boolean} first
 * @returns {Part}
 */
function readPart(records, k, first) {
  const input = records.takeFile("input", (path) => path.startsWith(`inputs/${k}/`));
  const claims = [];
  do claims.push(readClaim(records, `${k}.${claims.length + 1}`, first));
  while (records.has("claim"));
  records.take("read-as", 1);
  const bare = first || claims.every(({ verdict }) => verdict.startsWith("VALID complete-list "));
  const instances = bare ? undefined : records.takeFile("instances", (path) => path === `instances/${k}.yaml`);
  const certificates = records.takeFile("certificates", (path) => path === `certificates/${k}.yaml`);
  return { input, claims, instances, certificates };
}

/**
 * One part for each input of the archive.
 * @param {Uint8Array} bytes
 */
export function readManifest(bytes) {
  const records = new Records(bytes);
  const [format] = records.take("format", 1);
  if (!/^atcert-archive\/[12]$/.test(format)) throw new Error("it does not name the format atcert-archive/1 or /2");
  records.take("writer", 1);
  records.take("options", 1);
  const parts = [];
  do parts.push(readPart(records, parts.length + 1, format === "atcert-archive/1"));
  while (records.next < records.lines.length);
  return parts;
}
