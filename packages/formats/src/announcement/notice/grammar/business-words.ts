/**
 * The words in which a company gives its reasons and describes itself. None is a quantity, a time,
 * a comparison, a denial, a currency, a security or a class of holder, so none can change a term.
 */
export const BUSINESS = `
  surplus money debt borrowing leverage liability gearing solvency rating lender creditor revenue
  turnover sales cashflow flow generation buffer headroom supplier partner chairman chair president
  chief officer secretary committee council ministry government commission supervisor notary lawyer
  counsel analyst community stakeholder plant factory mill mine field fleet vessel ship aircraft
  network tower grid pipeline terminal port store shop hotel hospital clinic laboratory warehouse
  property estate building land site portfolio brand product service software technology research
  development production manufacturing logistics energy power oil gas solar water steel chemical
  mining food beverage media telecom telecoms insurance banking financing pharmaceutical health
  healthcare transport shipping packaging construction infrastructure engineering aerospace defence
  automotive industrial commercial digital venture entity enterprise organisation organization
  branch arm french dutch belgian portuguese italian norwegian spanish german asian nordic global
  worldwide domestic overseas regional europe france netherlands belgium portugal italy norway spain
  germany asia america renewal expansion modernisation restructuring reorganisation refinancing
  recapitalisation recovery transformation transition turnaround integration simplification
  divestment divestiture exit improvement progress success achievement milestone ambition objective
  goal aspiration vision confidence trust loyalty gratitude appreciation recognition celebration
  centenary strength stability flexibility efficiency visibility accessibility marketability
  attractiveness demand appetite outlook prospect environment situation circumstance affordable
  accessible attractive liquid solid robust sound healthy excellent favourable positive profitable
  strategic important significant substantial considerable prudent efficient ambitious sustainable
  modern wide broad easy simple transparent fair reasonable suitable proper orderly smooth timely
  prompt routine traditional longstanding pleased glad happy thank celebrate honour recognise
  recognize acknowledge appreciate encourage attract improve enhance strengthen reinforce restore
  preserve protect secure ensure maintain sustain develop build grow invest divest dispose modernise
  simplify facilitate promote pursue deploy generate realise realize establish assess evaluate
  appraise examine study verify certify audit calculate compute derive explain outline stress
  emphasise highlight underline point signal reveal unveil express believe think feel understand
  learn hear observe aware discuss negotiate consent sanction enact govern comply conform satisfy
  fulfil prepare draft coordinate administer centralise centralize oversee supervise monitor assist
  help guide address answer respond reply enquire question query check look visit download post mail
  email telephone write print display circulate transmit relay appoint nominate engage employ
  entrust task responsible collect gather log route channel objection opposition appeal challenge
  dispute litigation ruling judgment judgement decree requirement obligation formality provision
  clause section chapter paragraph annex appendix item guideline guidance principle practice manual
  handbook rulebook legislation disappear vanish dissolve dissolution survive succeed successor
  emerge constitute news message alert bulletin memo memorandum brief briefing paper text wording
  title subject dear colleague sir madam hello kindly sincerely regards afternoon noon midday night
  hour moment outset soon shortly promptly meanwhile well clearly naturally obviously essentially
  effectively officially formally specifically particularly notably hereafter herewith hereunder`;
