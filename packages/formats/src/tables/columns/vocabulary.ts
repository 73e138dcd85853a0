/**
 * The words of which headings are made, each with its abbreviations and its French, Dutch, Italian
 * and German forms. A word that is missing here costs a stop, never a wrong figure: its heading is
 * not recognised, and the column is judged by its values.
 */
export const VOCABULARY = {
  // What a row is about.
  account:
    "safekeeping account, custody account, acct, acc, acnt, accnt, a/c, compte, cpt, cpte, conto, rekening, konto",
  member: `mbr, memb, firm, participant, membre, adherent, lid, deelnemer, aderente, membro,
    partecipante, mitglied, sender comp, target comp, on behalf of comp`,
  client: "cl, customer, klant, cliente, kunde",
  portfolio: "book, ptf, fund, portefeuille, portafoglio, sub account, sub acct, sous compte",
  broker: "party, courtier, intermediario, negociateur, negoziatore",
  trader: "user, dealer, operateur, operatore, handelaar",
  isin: "",
  underlying: `und, undl, undly, underlier, u/l, ul, sous jacent, sj, sottostante, onderliggend,
    onderliggende, onderliggende waarde, basiswert`,
  share: "stock, equity, aandeel, azione, titre, titolo, valeur, aktie, fonds",
  instrument: "instr, inst, security, sec, strumento",
  symbol: "sym, ticker, tkr, mnemonic, mnemo, mnemonique, symbole, symbool, simbolo, ric, bbg",
  contract: "contr, ctr, contrat, contratto, kontrakt",
  product: "prod, produit, prodotto, produkt, root, commodity",
  class: "classe, klasse",
  series: "serie",
  option: "opt, options, optie, opzione, opzioni, future, futures, fut",
  expiry: `exp, expiration, expir, echeance, ech, expiratie, afloop, verval, scadenza, scad, verfall,
    verfalls`,
  maturity: "mat, maturite, falligkeit, looptijd",
  right: "pc, cp, call put, put call, c/p, p/c, put or call, call or put",
  strike:
    "strk, exercise price, prix d'exercice, prix exercice, uitoefenprijs, uitoefenkoers, prezzo di esercizio, prezzo esercizio, prezzo d'esercizio, basispreis, ausubungspreis",
  order: "ord, ordre, ordine, auftrag, auftrags, opdracht",
  ratio: "verhouding, rapporto",
  leg: "jambe, patte, gamba, poot",
  trade: `trd, trading, deal, ticket, transaction, transact, txn, negociation, operation, handel,
    handels, transactie, negoziazione, contrattazione, operazione`,
  position: "pos, positions, holding, balance, solde, positie, posizione, saldo, bestand",
  dividend:
    "div, dvd, dividends, dividende, dividendo, dps, distribution, uitkering, coupon, cedola",
  event: "ca, corporate action, corp action, evenement, ost, evento",
  market: "mkt, mic, exchange, exch, venue, marche, place, markt, beurs, mercato, borsa, bourse",

  // Figures.
  price: "px, prc, pr, prix, cours, prijs, koers, prezzo, preis, kurs",
  close: "closing, cls, cloture, slot, chiusura, schluss, end of day, eod, ending",
  settlement: `settle, settl, sett, stl, sttl, dsp, compensation, compens, verreken, verrekening,
    afreken, afwikkeling, afwikkelings, vereffening, regolamento, abrechnung, abrechnungs`,
  limit: "lmt, limite, limiet",
  stop: "trigger, trig, stp, seuil, declenchement, attivazione",
  quantity:
    "qty, quant, qnty, qte, qt, qta, quantite, nombre, nb, aantal, hoeveelheid, quantita, anzahl, menge",
  lots: "contracts, contrats, contracten, contratti, lotti, kontrakte",
  lot: "lotto",
  size: "sz, taille, grootte, omvang, dimensione, grosse, groesse",
  multiplier:
    "mult, lotto minimo, quotite, multiplicateur, vermenigvuldiger, moltiplicatore, shares per contract, shares per lot, actions par contrat, azioni per contratto, aandelen per contract",
  amount: "amt, rate, cash, montant, bedrag, importo, ammontare, betrag",
  long: "longs, longue, longues, lang, lunga, lunghe, lungo",
  short: "shorts, court, courte, courtes, kort, corta, corte, corto",
  buy: "bought, buys, achat, achats, acheteur, acheteuse, koop, gekocht, acquisto, acquisti, compra, kauf",
  sell: "sold, sells, vente, ventes, vendeur, vendeuse, verkoop, verkocht, vendita, vendite, verkauf",
  side: "sens, direction, dir, sign, signe, segno, verso, lato, richting, kant, zijde, l/s, b/s, a/v, k/v, seite",
  remaining: `leaves, remain, rem, left, outstanding, unfilled, unexecuted, resting, working, residual,
    restant, restante, reste, resterend, resterende, rest, openstaand, residua, residuo`,
  filled: `fill, cum, executed, exec, done, traded, matched, execute, executee, uitgevoerd, eseguita,
    eseguito`,
  open: "ouverte, ouvertes, ouvert, aperta, aperte",
  total: "sum, tot, totale, totaal",
  net: "nette, netto, netta, signed",
  gross: "brut, brute, bruto, lordo, lorda, brutto",
  ordinary: "regular, ordinaire, gewoon, ordinario",
  special:
    "spec, exceptional, extraordinary, extra, exceptionnel, speciaal, speciale, straordinario",
  adjusted: "adj, new, corrected, revised, override, ajuste, nouveau, aangepast, rettificato",
  official:
    "officiel, officiele, ufficiale, final, definitif, daily, giornaliero, dagelijkse, current, today, actual, declared, du jour",
  provisional:
    "preliminary, indicative, estimate, estimated, est, forecast, projected, stale, provisoire, voorlopig, provvisorio",
  previous: `prev, prv, prior, yesterday, t-1, j-1, d-1, opening, sod, start of day, old, veille,
    precedent, precedente, vorig, vorige, prec, vortag`,
  original:
    "orig, initial, initiale, origine, oorspronkelijk, oorspronkelijke, originale, iniziale",
  last: "dernier, derniere, laatste, ultimo, ultima",
  volume: "vol",
  // "Implied volatility" is the day's own, which an offer has flattened. It stays a statistic.
  volatility: `volatilite, volatiliteit, volatilita, volatilitat, vola, volatility percent,
    volatility pct, volatility in percent, vol percent, vol pct, fair value volatility`,
  interest: `interest rate, zero rate, rate percent, rate pct, rate in percent, interest rate percent,
    taux, rente, tasso, zins, zinssatz, euribor`,
  term: "tenor, days, duree, termijn, laufzeit",

  // Days and times.
  date: "dt, dte, datum, data, day, jour, journee, dag, giorno, giornata, tag",
  time: "tm, timestamp, ts, heure, horodatage, tijd, tijdstip, ora, orario, zeit",
  month: "mth, mois, maand, mese, monat, month year, yyyymm",
  business: `bus, biz, cob, close of business, as of, as at, session, valuation, snapshot, statement,
    processing, seance, cotation, valorisation, arrete, situation, situazione, peil, seduta, riferimento, stichtag`,
  report: "rpt, reporting, file, rapport, rapportage",
  clearing: "clr, clearer, compensateur",
  ex: "detachement, stacco, coupure",
  entry: `entered, input, placed, submitted, submit, received, saisie, saisi, invoer, ingevoerd, inleg,
    ingelegd, inserimento, immissione, eingabe`,
  created: "creation, create, aangemaakt, creazione",
  stamp: `updated, update, modified, extract, extracted, extraction, generated, export, exported,
    printed, run, load, loaded, sending, maj, mise a jour, edite, genere, extrait, gegenereerd,
    bijgewerkt, aggiornamento, estrazione, generato`,
  validity: `tif, time in force, duration, valid until, valid till, valid to, good till, good until,
    gtd, expire, expires, validite, geldigheid, geldigheidsduur, geldig tot, validita, durata`,
  delivery: "livraison, levering, consegna",
  milestone: `listing, listed, first, ltd, payment, pay, payable, paid, record, announcement,
    announced, declaration, agm, opened, issue, introduction, activation, paiement, annonce, premier,
    premiere, betaal, betaling, betaalbaar, registratie, eerste, pagamento, primo, prima`,
  zone: "tz, time zone, fuseau",
  utc: "gmt",

  // Codes.
  id: "no, nr, num, number, ref, reference, identifier, identifiant, numero, n, nummer, identificativo, key",
  type: "typ, kind, category, cat, nature, categorie, soort, tipo, tipologia, art",
  status: "state, stat, sts, st, statut, etat, toestand, stato",
  active: "live, valid, actif, actief, attivo",
  cancelled:
    "cancel, canceled, cancellation, cxl, deleted, void, withdrawn, expired, rejected, closed, annule, annulation, geannuleerd, annullato",
  pending: "exercised, assigned, unsettled",
  currency: "ccy, cur, curr, crncy, devise, dev, monnaie, valuta, munt, divisa, wahrung",
  unit: "units, unite, eenheid, unita, uom",
  hundredths:
    "cent, cents, ct, cts, eurocent, eurocents, centime, centimes, centen, centesimi, pence",
  scale:
    "scaling, factor, divisor, decimals, decimal places, dp, exponent, facteur, fattore, fx, exchange rate, fx rate",
  shares: "actions, titres, aandelen, stuks, azioni",

  // Subjects that bear on no figure.
  name: `description, desc, label, company, issuer, nom, libelle, societe, emetteur, naam,
    omschrijving, nome, descrizione, denominazione, societa, emittente`,
  remark:
    "remarks, comment, comments, note, notes, text, memo, commentaire, opmerking, toelichting",
  row: "line, seq, sequence, index, priority, version, rank, page, batch, ligne, regel, riga",
  owner: `desk, strategy, algo, counterparty, cpty, custodian, entity, branch, origin, capacity, region,
    country, sector, channel, route, manager, by, pays, land, paese, bureau, strategie,
    strategia`,
  source: "system, feed, vendor, bron, fonte",
  style:
    "exercise, method, frequency, freq, period, fiscal, fy, year, cycle, cfi, exercice, stijl, stile, esercizio, boekjaar",
  displayed: "display, visible, peak, shown, min, minimum, max floor, max show, iceberg",
  statistic: `open interest, open int, oi, interet ouvert, delta, gamma, vega, theta, rho, iv,
    implied, implied vol, bid, ask, offer, high, low, mid, vwap, change, chg,
    variation, variazione, turnover, tick, margin, marge, margine, pnl, p&l, value, mv, mtm, notional,
    exposure, cost, average, avg, moyen, medio, gemiddelde, revient, carico, kostprijs, fee, fees,
    commission, theoretical, theo, yield, rendement, tax, withholding, wht, percent, pct, premium,
    block, trades, haut, bas, hoog, laag, massimo, minimo, ouverture, apertura, waarde, valore, controvalore`,

  /** Words that add nothing to a heading. */
  filler: `e, et, al, au, op, om, a, the, of, on, at, in, is, for, per, and, or, de, du, des, d, l, la, le, en, di, del, della,
    dell, van, het, s, code, cd, codice, flag, flg, ind, indicator, indicateur, per share, par action,
    per aandeel, per azione, unitaire, unitario, numeric, decimal, integer, int, cet, cest, local,
    yyyy, yy, mm, dd, hh, ss, jj, aaaa, yyyymmdd, y/n`,
} as const;

export type Word = keyof typeof VOCABULARY;

/** FIX's names for the fields of an order, by tag. */
export const FIX_FIELDS: Readonly<Record<string, string>> = {
  1: "Account",
  6: "AvgPx",
  11: "ClOrdID",
  14: "CumQty",
  15: "Currency",
  37: "OrderID",
  38: "OrderQty",
  39: "OrdStatus",
  40: "OrdType",
  41: "OrigClOrdID",
  44: "Price",
  48: "SecurityID",
  49: "SenderCompID",
  52: "SendingTime",
  54: "Side",
  55: "Symbol",
  56: "TargetCompID",
  59: "TimeInForce",
  60: "TransactTime",
  99: "StopPx",
  151: "LeavesQty",
  167: "SecurityType",
  200: "MaturityMonthYear",
  201: "PutOrCall",
  202: "StrikePrice",
  309: "UnderlyingSecurityID",
  432: "ExpireDate",
  541: "MaturityDate",
};
