import type { ImportField } from '../fields.js';

/** Headers in English, German, French, Spanish, Italian and Dutch, as `keyOfHeader` gives them, the likeliest first. */
export const COMMON_HEADERS: Record<ImportField, string> = {
  sku: `sku variantsku productsku itemsku skucode skunumber skuno skuid itemcode productcode stockcode articlecode
    itemnumber itemno itemnr articlenumber articleno partnumber partno productnumber productno artikelnummer artikelnr
    artnr productid itemid code reference ref codigo internalreference referenceno stockkeepingunit stockno
    produktnummer artikelcode internereferenz
    ugs codearticle codeproduit referencearticle referenceproduit referenceinterne refarticle refproduit
    referencia referenciainterna codigoarticulo codigodearticulo codigoproducto codigodeproducto codigodelproducto
    codice codicearticolo codiceprodotto codart cod riferimento riferimentointerno
    referentie internereferentie productnummer`,
  name: `name productname itemname title producttitle itemtitle articlename product item bezeichnung artikelname nom nombre
    artikelbezeichnung produktname produktbezeichnung titel produkt artikel
    nomduproduit nomproduit nomdelarticle nomarticle designation libelle titre produit article
    nombredelproducto nombreproducto titulo producto articulo
    nome nomeprodotto nomedelprodotto nomearticolo titolo prodotto articolo
    naam productnaam artikelnaam`,
  description: `description productdescription itemdescription longdescription desc beschreibung descripcion
    artikelbeschreibung produktbeschreibung descrizione omschrijving beschrijving artikelomschrijving productomschrijving`,
  price: `price unitprice sellingprice sellprice salesprice retailprice regularprice listprice itemprice productprice
    priceeach priceperunit saleprice preis verkaufspreis prix precio
    vkpreis vk einzelpreis stuckpreis regularerpreis prixdevente prixvente prixunitaire tarifregulier tarif
    preciodeventa precioventa preciounitario precionormal pvp prezzo prezzodivendita prezzovendita prezzounitario prezzodilistino
    prijs verkoopprijs stukprijs reguliereprijs netprice nettopreis bruttopreis pv`,
  barcode: `barcode barcodenumber ean ean13 eancode gtin gtin13 upc upccode upcean eanupc isbn eangtin gtinean gtin14 barcodes
    strichcode eannummer codebarres codebarre codeabarres codeean codigodebarras codigobarras codigoean
    codiceabarre codiceean streepjescode`,
  barcodes: 'furtherbarcodes barcodes otherbarcodes additionalbarcodes extrabarcodes',
  unit: 'unit unitofmeasure uom einheit mengeneinheit unite unitedemesure unidad unidaddemedida unita unitadimisura eenheid',
  status: `status productstatus active isactive published enabled visible isvisible visibility forsale sellable online
    aktiv veroffentlicht sichtbar statut etat actif publie estado activo publicado stato attivo pubblicato visibile
    actief gepubliceerd zichtbaar itemstatus articlestatus ispublished isenabled availableforsale showinstore showonline
    artikelstatus produktstatus aktiviert freigegeben enligne envente habilitado enventa abilitato invendita tekoop`,
  family: 'family productfamily',
  options: 'options',
  reorderPoint: `reorderpoint reorderlevel minstock minimumstock minstocklevel lowstockamount mindestbestand meldebestand
    stockminimum stockmini seuildalerte stockminimo scortaminima minimumvoorraad minimalevoorraad bestelpunt lowstockthreshold`,
  stock: `onhand stock quantityonhand qtyonhand stockonhand onhandqty onhandquantity stockquantity stockqty stocklevel
    currentstock unitsinstock quantityinstock qtyinstock quantity qty instock inventory inventoryquantity count
    bestand lagerbestand menge quantite cantidad
    inventoryqty stockcount anzahl lagermenge quantiteenstock qte enstock existencias inventario
    giacenza quantita qta scorte voorraad aantal soh qoh qtestock stockactual stockactuel istbestand initialstock`,
  location: `location locationcode locationname warehouse stocklocation lagerort standort filiale entrepot depot emplacement
    almacen ubicacion magazzino ubicazione locatie magazijn store branch magasin tienda negozio vestiging`,
  bin: 'bin binlocation binname lagerplatz lagerfach casier estante scaffale schap',
  unitCost: `unitcost cost costprice costperitem costperunit purchaseprice buyprice einkaufspreis
    ekpreis ek prixdachat prixachat cout coste costo preciodecompra preciodecoste preciocompra prezzodiacquisto prezzodacquisto
    inkoopprijs kostprijs`,
  costPer: 'costper',
  pricePer: 'priceper preiseinheit pe per',
  taxClass: 'taxclass steuerklasse classedetva clasedeimpuesto classediimposta belastingklasse',
  weightGrams: 'weightgrams weightg weight gewicht poids peso',
  tracksStock: 'tracksstock',
};

/** Under these a yes takes a product off sale, with that status. */
export const OFF_SALE_HEADERS = {
  discontinued: `discontinued isdiscontinued archived isarchived deleted obsolete archiviert auslaufartikel archive
    archivado descatalogado archiviato gearchiveerd isdeleted archivedat deletedat retired delisted endoflife
    geloscht ausgelistet eingestellt supprime arrete baja eliminado descontinuado eliminato fuoriproduzione verwijderd vervallen`,
  draft: `hidden ishidden disabled isdisabled inactive draft private inaktiv deaktiviert gesperrt ausgeblendet versteckt
    inactif desactive masque inactivo desactivado oculto inattivo disattivato nascosto inactief verborgen
    hide blocked unpublished isinactive notforsale donotsell offline bloque bloqueado bloccato geblokkeerd uitgeschakeld`,
};

/** These number a list's rows as often as they name its products. */
export const MAY_BE_ROW_NUMBERS =
  /^(item|itemno|itemnr|itemnumber|productid|itemid|article|artikel|articulo|articolo)$/;

/** These ask as often whether any is in stock as how many. */
export const MAY_BE_FLAGS = /^(instock|enstock)$/;

export const CURRENCY_HEADER = /^(price)?(currency(code)?|wahrung|devise|monnaie|moneda|divisa|valuta|munt(eenheid)?)$/;

/** Parts of a header that make a column worth a warning when it is not read. */
export const TELLING_WORDS: Record<string, RegExp> = {
  'a barcode':
    /barcode|barre|barras|gtin|^(ean|upc|isbn)|(product|item|variant|artikel|code)(ean|upc)\d*$|strichcode|streepjes/,
  'a price or a cost': /price|preis|prix|precio|prezzo|prijs|cost|^(msrp|rrp|uvp|rate|amount)$/,
  stock:
    /stock|qty|quantit|cantidad|inventor|onhand|availab|bestand|menge|verfugbar|disponib|existencia|giacenz|voorraad|aantal|^count(ed)?$|gezahlt/,
  'a reorder point': /^reorder(point|level)/,
  'a status':
    /status|statut|estado|^stat[eo]$|^etat$|a[ck]tiv|actif|actief|attivo|visib|sichtbar|publi|hidden|^hide|archiv|(en|dis)abled|delet|discontinu|sperr/,
  'a location':
    /location|warehouse|branch|shelf|aisle|^(bin|store|site|shop)$|lager|standort|entrepot|magasin|almacen|ubica|magaz/,
};
