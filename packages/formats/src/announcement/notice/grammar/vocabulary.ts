// What a word can do on its own, outside any phrase. A word that is in none of these lists is not
// understood: it passes in ordinary prose, and stops the reading in a sentence about the terms. So
// a word that is missing here costs a stop, never a wrong figure.

import { BUSINESS } from "./business-words.ts";

/** Each entry also stands for its regular endings, so that "approve" covers "approved". */
function wordList(words: string): (word: string) => boolean {
  const entries = new Set(words.trim().split(/\s+/));
  return (word) =>
    entries.has(word) || rootsOf(word).some((root) => root.length >= 3 && entries.has(root));
}

/** The words that this one could be a regular form of. */
function rootsOf(word: string): string[] {
  if (!/(?:s|ly|ed|ing)$/.test(word)) return [];
  const plain = word.replace(/(?:s|ly)$/, "");
  const stem = word.replace(/(?:es|ed|ing)$/, "");
  if (stem === word) return [plain];
  return [plain, stem, `${stem}e`, stem.replace(/i$/, "y"), stem.replace(/(.)\1$/, "$1")];
}

const GRAMMAR = `
  , : ; = 's a an the this that these those it its itself they them their there which who whom whose
  and or as at by for from in into of on onto to with upon via through during
  is are was were be been being has have had having do does will shall would may can must
  all any both each every such same so also hereby whereby thereby therefore thus accordingly
  consequently hence now currently presently respectively ie namely here when where while until till
  since because we our you your his her ones itself themselves whereas thereof therein hereof
  however indeed directly respective relevant concerned aforementioned said`;

/** Saying, deciding and organising: who announced what, where, and through whom. */
const PROCEDURE = `
  announce announcement declare declaration decide decision resolve resolution propose proposal
  recommend recommendation approve approval adopt authorise authorize authorisation agree agreement
  vote confirm confirmation state inform advise notify notification note publish publication report
  disclose communicate intend intention plan launch initiate undertake implement implementation
  effect effective carry out proceed make made take taken took go goes going provide set fix
  determine complete completion conduct organise organize execute perform apply applicable
  board director management supervisory executive general meeting agm egm assembly annual
  company group issuer member client investor customer bank syndicate agent intermediary custodian
  broker adviser advisor depositary authority regulator court exchange euronext euroclear interbolsa
  amf afm fsma cmvm consob market regulated official venue segment compartment
  paris amsterdam brussels lisbon milan oslo børs borsa italiana
  press release notice prospectus document circular website information detail term condition policy
  article association law rule regulation please refer see consult contact remind attention available
  background remark comment summary description overview timetable schedule calendar
  update revise amend amendment correct correction clarify original unchanged remain stay
  date day time today business trading session close open opening start begin commence end run
  last record financial fiscal year period window deadline morning evening cet cest
  operation transaction event action corporate process procedure result purpose order
  successful formal duly automatic simultaneous immediate direct exact concurrent due`;

/** The trade's words that move no figure: whatever could move one has a phrase or is left out. */
const TRADE = `
  share stock capital equity issue issuance offer offering bid bidder offeror acquirer target public
  new existing old current outstanding own hold held holding register registration eligible entitled
  subscribe subscription purchase buy acquire exercise exercisable right preferential preemptive
  assign transfer hand allot allotment allocate allocation attribute attribution grant give given get obtain deliver
  delivery credit create detach detachment coupon presentation allow enable permit able opportunity
  invite need require necessary use basis base rate ratio parity proportion cost
  list admit admission trade tradable negotiable transferable quote delist settle settlement
  contract option future derivative underlying continue code symbol ticker mnemonic isin name
  become replace convert conversion swap change represent correspond
  underwrite underwritten guarantee commit commitment lapse expire expiry unexercised sell sold sale
  account book entry form way means manner fungible assimilate identical equal rank enjoy
  full fully entire single adjust adjustment method formula designate redesignate re rename
  remit disburse draw drawn fund finance source proceeds profit capitalise capitalize
  holder shareholder stockholder owner subscriber shareholding ownership participate participation benefit qualify present wish want
  regard consider treat deem describe define specify indicate mention show shown know known
  enter resume`;

/** Everyday words that tell how, why or by whom, and never how much, of what, or on which day. */
const EVERYDAY = `
  come came bring brought put pass lead led send sent sign seek sought ask say said tell told call
  find found reach achieve arrange ratify endorse validate accept reward welcome favour back support
  undertook bought chosen written done seen mean meant serve act work operate manage handle control
  involve concern relate affect arise arose occur happen appear exist stand stood become became
  read repeat reiterate recall refer attend convene cast submit file lodge request instruct
  unanimous large major main principal leading independent external internal national international european legal statutory
  technical practical necessary sufficient appropriate customary standard definitive firm
  irrevocable irreducible mandatory compulsory voluntary friendly strong good successful recent
  latest own very just simply merely precisely earn incorporated incorporating acquired today yesterday tomorrow what how why tonight overnight ahead forward
  expert auditor
  business division activity asset sector industry strategy programme program project deal deed
  acquisition disposal investment growth performance liquidity anniversary jubilee occasion
  purpose aim reason view context framework connection accordance respect regard case matter fact
  measure mechanism structure type nature source origin letter statement communication version
  line system platform house clearing clear depository csd vps monte titoli desk team office
  auction ballot majority quorum mandate agenda minutes signature ownership possession`;

export const isPlainWord = wordList(`${GRAMMAR} ${PROCEDURE} ${TRADE} ${EVERYDAY} ${BUSINESS}`);

/** Plain words that, with a capital, are as likely to be part of a company's name. */
export const isBusinessWord = wordList(BUSINESS);

/** Plain words too, but a sentence that has one is about the terms. */
export const isTopicWord = wordList(`
  amount figure sum price pay paid payable payment payout repay repaid repayment reimburse
  reimbursement refund return distribute distribution receive entitle entitlement consideration
  gross`);

/**
 * Words that are known to change a term. Other words may do so too, and stop a sentence about the
 * terms just the same. These also make a sentence one about the terms, and end a clause of prose.
 */
export const isQualifier = wordList(`
  net tax withhold withheld withholding deduct deduction minus less per cent pence thousand
  half halves halve third thirds quarter fifth twice double triple instalment installment tranche
  part partly partial portion rest remainder remaining balance stage defer spread
  premium discount attach stapled kind specie scrip elect election choice choose opt optional
  alternative instead lieu bonus dividend levy surcharge retention consolidate regroup subdivide redeem`);
