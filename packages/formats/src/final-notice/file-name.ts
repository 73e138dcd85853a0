/** Leaves room for a suffix within the 255 bytes of a name, at up to four bytes a character. */
const LONGEST = 56;

/** Windows keeps these for devices, with or without an extension. */
const DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?=\.|$)/i;

/**
 * A notice's number as the name of one file or folder, on any system: never empty, hidden, a path
 * or a flag. Different numbers can give one name ("A/1" and "A-1"), so a caller that writes several
 * must look for that.
 */
export function fileNameOf(notice: string): string {
  const plain = notice.normalize("NFC").replace(/[^\p{L}\p{N}._-]/gu, "-");
  const name = [...plain.replace(/\.{2,}/g, "-").replace(/^[.-]+/, "")]
    .slice(0, LONGEST)
    .join("")
    .replace(/\.$/, "");
  return name.replace(DEVICE, "$1_") || "notice";
}
