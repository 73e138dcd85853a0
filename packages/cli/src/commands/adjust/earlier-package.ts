import {
  contractsHolding,
  forPackage,
  isAboutShare,
  packageOf,
  Refusal,
  verifyFinalNotice,
} from "@exdate/domain";
import type { Announcement, Package } from "@exdate/schemas";
import { nameOfFile } from "../../inputs/file-bytes.ts";
import { readFinalNoticeFile } from "../../inputs/final-notice-file.ts";

/** The package that an earlier Final Notice left, and the announcement as one about that package. */
export async function onEarlierPackage(
  announcement: Announcement,
  path: string | undefined,
): Promise<{ announcement: Announcement; packages: Package[] }> {
  if (path === undefined) return { announcement, packages: [] };
  const notice = await readFinalNoticeFile(path);
  const known = packageOf(notice);
  const refuse = (message: string): Refusal => new Refusal({ file: nameOfFile(path), message });
  const [wrong] = verifyFinalNotice(notice);
  if (wrong) throw refuse(`${wrong.field} does not follow from its inputs; see "exdate verify"`);
  if (known.baskets.length === 0) throw refuse("none of its series delivers a package");

  const { isin, effectiveDate, market = known.market } = announcement;
  if (isin === known.packageIsin && market !== known.market && !isAboutShare(announcement))
    throw refuse(`it is for the contracts on ${known.market}, and not for those on ${market}`);
  if (effectiveDate <= known.effectiveDate)
    throw refuse(`it takes effect on ${known.effectiveDate}, which is not before ${effectiveDate}`);
  if (isin === known.packageIsin)
    return { announcement: { ...announcement, market }, packages: [known] };
  if (Object.keys(contractsHolding(isin, known)).length === 0)
    throw refuse(`${isin} is neither its package nor one of that package's components`);
  return { announcement: forPackage(announcement, known), packages: [known] };
}
