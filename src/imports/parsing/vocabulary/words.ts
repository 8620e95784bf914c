import type { ProductStatus } from '../../../products/index.js';

/** Words that cells hold, in the six languages of the headers, as `wordIn` gives them. */
function anyOf(words: string): RegExp {
  return new RegExp(`^(${words.trim().split(/\s+/).join('|')})$`);
}

export const YES = anyOf('1 true yes y x ja j wahr waar oui vrai si verdadero vero ✓ ✔');
export const NO = anyOf('0 false no n nein falsch nee onwaar non faux falso');
/** A list that is ticked has blanks for no. */
export const TICK = anyOf('x ✓ ✔');

export const STATUS_WORDS: Record<ProductStatus, RegExp> = {
  active:
    anyOf(`active published publish enabled unlisted visible public live online aktiv aktiviert veroffentlicht sichtbar
    actif publie enligne activ[oa] publicad[oa] attiv[oa] pubblicat[oa] visibile actief gepubliceerd zichtbaar`),
  draft:
    anyOf(`draft inactive disabled private pending hidden unpublished invisible offline notactive notvisible blocked
    entwurf inaktiv deaktiviert gesperrt ausgeblendet versteckt privat brouillon inactif desactive masque cache prive horsligne
    borrador inactiv[oa] desactivad[oa] ocult[oa] privad[oa] bozza inattiv[oa] nonattiv[oa] disattivat[oa] nascost[oa] privat[oa]
    concept inactief nietactief verborgen uitgeschakeld`),
  discontinued:
    anyOf(`discontinued archived deleted trash obsolete retired delisted geloscht ausgelistet supprime baja eliminad[oa] archiviert eingestellt ausgelaufen auslauf
    archive arrete abandonne archivad[oa] descatalogad[oa] descontinuad[oa] archiviat[oa] fuoriproduzione dismess[oa]
    gearchiveerd vervallen`),
};

/** `État`, `Estado` and `Stato` also head the condition of goods. */
export const CONDITION = anyOf(
  'new used refurbished neuf occasion reconditionne nuev[oa] usad[oa] reacondicionad[oa] nuov[oa] usat[oa] ricondizionat[oa]',
);

export const SERVICE = anyOf('service dienstleistung servicio servizio dienst');

/** What people write in place of a number that they do not have. */
export const NO_NUMBER = anyOf('[-–—]+ n/?a n\\.a\\. k\\.a\\. n/d n\\.v\\.t\\. null');

/** What a stock column says in place of a number. */
export const UNCOUNTED = anyOf(
  'unlimited instock notstocked nottracked unbegrenzt auflager enstock illimite ilimitado illimitato opvoorraad',
);
export const SOLD_OUT = anyOf('outofstock soldout ausverkauft epuise agotado esaurito uitverkocht');

/** A status column may say these, which tell nothing of whether a product is for sale. */
export const STOCK_STATES = [UNCOUNTED, SOLD_OUT, anyOf('lowstock backorder onbackorder onorder')];

/** How a row of totals begins. */
export const TOTAL =
  /^(grand|sub|sous|zwischen|gesamt|end)?(totals?|totale|totaal|totaux|totales|summe|gesamt|sum|suma|somme|subtotaal)$/;

export const GRAMS_IN: Partial<Record<string, number>> = {
  ...{ g: 1, gr: 1, gram: 1, grams: 1, gramm: 1, grammes: 1, gramos: 1, grammi: 1, kg: 1000, kgs: 1000, kilo: 1000 },
  ...{ lb: 453.592_37, lbs: 453.592_37, pounds: 453.592_37, oz: 28.349_523_125, ounces: 28.349_523_125 },
};

/** Without case, accents and spaces, and without the zeros of `1.0`. */
export function wordIn(text: string): string {
  return text
    .slice(0, 60)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\s_:]|(?<=\p{L})-/gu, '')
    .replace(/(?<=\d)[.,]0+$/, '');
}
