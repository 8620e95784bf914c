import type { ContactField, ContactKind } from './fields.js';

type Headers = Partial<Record<ContactField, string>>;

/** Headers as `keyOfHeader` gives them, the best first, in English, German, French, Spanish, Italian and Dutch. */
const SHARED: Headers = {
  id: 'squarecustomerid id',
  name: `fullname name displayname contactname vollstandigername nomcomplet nom nombrecompleto nombreyapellidos nombre
    nomecompleto nomeecognome nominativo nome volledigenaam naam`,
  firstName: 'firstname givenname forename vorname prenom nombredepila voornaam',
  middleName: 'middlename tussenvoegsel',
  lastName: 'lastname surname familyname nachname familienname nomdefamille apellidos apellido cognome achternaam',
  company: `company companyname businessname organisation organization defaultaddresscompany firma firmenname unternehmen
    societe entreprise raisonsociale empresa razonsocial azienda ragionesociale societa ditta bedrijf bedrijfsnaam`,
  email: `email emailaddress mail emailid contactemail emailadresse mailadresse courriel adresseemail adressemail
    correoelectronico correo indirizzoemail postaelettronica emailadres`,
  phone: `phone phonenumber phoneno telephone telephonenumber tel telno telefon telefonnummer telnr numerodetelephone telefono
    numerodetelefono numeroditelefono telefoon telefoonnummer mobile mobilephone mobilenumber cell cellphone mobil handy
    portable movil celular cellulare mobiel defaultaddressphone`,
  line1: `addressline1 address1 line1 streetaddress1 defaultaddressaddress1 streetaddress street street1 address strasse
    strasseundhausnummer strassehausnummer anschrift rue adresse1 adresse calle direccion domicilio via indirizzo straat adres`,
  houseNumber: 'housenumber houseno hausnummer hausnr numeroderue numerocivico civico huisnummer',
  line2: `addressline2 address2 line2 streetaddress2 defaultaddressaddress2 street2 adresszusatz adresse2
    complementdadresse direccion2 indirizzo2 adres2`,
  postalCode: `postalcode postcode zip zipcode zippostalcode defaultaddresszip plz postleitzahl codepostal codigopostal cp
    cap codicepostale`,
  city: `city town towncity defaultaddresscity ort stadt wohnort ville commune ciudad poblacion localidad citta comune
    localita plaats woonplaats stad`,
  region: `provincecode defaultaddressprovincecode region state province stateprovince county bundesland kanton provincia
    regione provincie`,
  country: 'countrycode defaultaddresscountrycode country landercode land pays pais paese nazione',
};

const OWN: Record<ContactKind, Headers> = {
  customers: {
    id: 'customerid',
    name: `customername customer clientname client kundenname kunde nomduclient nombredelcliente nomecliente cliente
      klantnaam klant`,
    email: 'customeremail',
    addressName: 'addressname',
    addressCompany: 'addresscompany',
    furtherAddresses: 'furtheraddresses',
    taxId: `taxid vatid vatnumber vatno taxnumber ustidnr ustid steuernummer numerodetva numerotva ndetva ntva
      tvaintracommunautaire nif cif nifcif partitaiva piva btwnummer btwnr btwid`,
    taxExempt: `taxexempt vatexempt steuerbefreit steuerfrei exoneredetva exonere exentodeiva exentodeimpuestos exento
      esenteiva esente btwvrijgesteld vrijgesteldvanbtw vrijgesteld`,
    priceList: 'pricelist preisliste listedeprix listadeprecios listino listinoprezzi prijslijst',
    creditLimit: `creditlimit kreditlimit kreditrahmen limitedecredit plafonddecredit limitedecredito limitedicredito fido
      kredietlimiet`,
    balance: 'balance openbalance openingbalance accountbalance outstandingbalance saldo kontostand solde',
  },
  suppliers: {
    id: 'supplierid vendorid',
    company: `suppliername supplier vendorname vendor lieferantenname lieferant nomdufournisseur fournisseur
      nombredelproveedor proveedor nomefornitore fornitore leveranciersnaam leverancier`,
    email: 'supplieremail vendoremail',
    leadTimeDays: `leadtimedays leadtimeindays leadtime deliverydays lieferzeittage lieferzeitintagen lieferzeit
      delaidelivraisonjours delaidelivraison delaijours delai plazodeentregadias plazodeentrega tempidiconsegnagiorni
      tempodiconsegnagiorni tempidiconsegna tempodiconsegna levertijddagen levertijdindagen levertijd`,
  },
};

const ranksOf = (kind: ContactKind): Map<string, { field: ContactField; rank: number }> =>
  new Map(
    [OWN[kind], SHARED]
      .flatMap((headers) => Object.entries(headers) as [ContactField, string][])
      .flatMap(([field, keys]) => keys.split(/\s+/).map((key) => ({ field, key })))
      .map(({ field, key }, rank) => [key, { field, rank }]),
  );

/** What each header holds. Of two columns for one field, that with the lower rank is read. */
export const KNOWN_HEADERS = { customers: ranksOf('customers'), suppliers: ranksOf('suppliers') };

/** What only a list of goods has. */
export const OF_PRODUCTS =
  /^(sku|variantsku|itemcode|price|unitprice|barcode|ean|artikelnummer|artnr|preis|prix|precio|prezzo|prijs)$/;

export const DAYS = /(?<=\d)\s*(d|days?|tage?|jours?|d[ií]as?|giorn[oi]|dag(en)?)$/i;

/** A header that only this system writes. Its IDs are the same in each of its exports, and in no other system's. */
export const SYSTEMS = [
  { name: 'square', sign: /^squarecustomerid$/, idHeader: 'squarecustomerid', id: /^[\w-]+$/ },
  { name: 'shopify', sign: /^accepts(email)?marketing$/, idHeader: 'customerid', id: /^\d+$/ },
] as const;
