//! What a column's heading says is in it.

use super::markup::without_tags;
use crate::fold;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Heading {
    First,
    Middle,
    Last,
    /// "Jr.", or a credential.
    Suffix,
    Full,
    /// The whole name, or whichever half has no column of its own: "Nom", "Nombre".
    Name,
    /// "Contact": a name, or a way to reach someone.
    Someone,
    Company,
    Position,
    /// A position, or in Outlook an honorific.
    Title,
    /// A link that may be the person's.
    Link,
    /// A link that may be the person's, or their employer's.
    Website,
    /// About someone or something else: the company's page, the record's owner.
    Foreign,
    /// In LinkedIn's list of followed companies.
    FollowedOn,
    /// In its list of followed members.
    Status,
    Circle,
    Note,
    /// When the user was last in touch. When they connected is no such date.
    LastContact,
    /// Of no use, but a sign that this row is the header.
    Familiar,
    Unknown,
}

/// Folded, and without spaces.
const EXACT: [(Heading, &str); 18] = [
    (
        Heading::First,
        "firstname first givenname givennames forename fname vorname vornamen prenom prenoms primernombre nombredepila nombres \
         primeironome nomeproprio voornaam fornamn fornavn etunimi imie krestnijmeno jmeno keresztnev prenume имя імя",
    ),
    (
        Heading::Last,
        "lastname last surname familyname lname nachname familienname zuname nomdefamille apellido apellidos \
         primerapellido apellidopaterno sobrenome apelido ultimonome cognome achternaam efternamn efternavn etternavn sukunimi nazwisko \
         prijmeni vezeteknev numedefamilie soyad soyadi фамилия прізвище",
    ),
    (
        Heading::Full,
        "fullname displayname contactname personname leadname vollstandigername vollername anzeigename kontaktname \
         nomcomplet nomducontact nombrecompleto nombreyapellidos nomecompleto nomeecognome volledigenaam \
         fullstandigtnamn fuldenavn fulltnavn kokonimi imieinazwisko adsoyad фио",
    ),
    (Heading::Name, "name names nom nombre nome naam namn navn nimi nev nume ad"),
    (
        Heading::Company,
        "company companies companyname currentcompany organization organisation organizationname organization1name account \
         accountname employer firma unternehmen entreprise societe empresa compania azienda societa bedrijf foretag \
         virksomhed selskap yritys компания",
    ),
    (
        Heading::Position,
        "position job jobtitle currentjob currentposition currenttitle occupation linkedinjobtitle linkedinheadline \
         role headline organizationtitle organization1title berufsbezeichnung funktion poste \
         fonction cargo puesto posizione qualifica functie befattning stilling stanowisko должность",
    ),
    (
        Heading::Middle,
        "middlename additionalname weiterevornamen segundonombre tussenvoegsel mellannamn",
    ),
    (
        Heading::Someone,
        "contact person prospect lead kontakt ansprechpartner contacto contato contatto",
    ),
    (Heading::Suffix, "suffix namesuffix suffixe sufijo sufixo"),
    (Heading::FollowedOn, "followedon"),
    (Heading::Status, "status"),
    (Heading::Circle, "circle"),
    (
        Heading::Note,
        "note notes notiz notizen anmerkung anmerkungen bemerkung bemerkungen remarque remarques nota notas \
         observaciones observacoes anotacoes notitie notities anteckning anteckningar noter notater muistiinpanot notatki \
         заметки примечания",
    ),
    (
        Heading::LastContact,
        "lastcontacted lastcontact lastcontactdate lastcontacteddate lastcontactedon lastcontactedat datelastcontacted \
         dateoflastcontact lastinteraction lastinteractiondate lastintouch lasttouch lastspoke lastmet letzterkontakt \
         zuletztkontaktiert derniercontact derniereinteraction ultimocontacto ultimocontato ultimocontatto laatstecontact \
         senastekontakt senastkontaktad",
    ),
    (Heading::Foreign, "comment comments"),
    (Heading::Link, "linkedinaccount"),
    (Heading::Title, "title titel titre titulo"),
    (
        Heading::Familiar,
        "email emailaddress emailadresse phone telefon telephone connectedon sentat direction",
    ),
];

/// Parts of a heading. The first list wins.
const PARTS: [(Heading, &str); 3] = [
    (
        Heading::Foreign,
        "company organi account employer school owner manager referr assistant introduc firma firmen unternehmen entreprise \
         societe empresa azienda bedrijf foretag",
    ),
    (Heading::Website, "web homepage"),
    (Heading::Link, "link url profil perfil enlace lien"),
];

/// Whether `line`, which stands over links, is their heading. "Anna Link" is not.
pub(super) fn announces_links(line: &str) -> bool {
    const SURE: &str =
        "url urls href links linkedin connections contacts enlace enlaces liens ссылка профиль";
    let text = fold(line);
    let is_sure = |word: &str| {
        SURE.split(' ').any(|sure| sure == word)
            || ["profil", "perfil", "linkedin"].iter().any(|start| word.starts_with(start))
    };
    let is_plain =
        |word: &&str| text == *word || line.split([' ', '_', '"']).any(|typed| typed == *word);
    text.split(' ').any(is_sure)
        || line.contains("Url") && !line.contains(' ')
        || ["link", "lien", "lank"].iter().any(is_plain)
}

impl Heading {
    pub fn of(cell: &str) -> Self {
        // A sentence or a link that mentions a profile is no heading.
        if cell.len() > 60 || cell.contains("://") || cell.contains(".com/") {
            return Self::Unknown;
        }
        let text = fold(without_tags(cell).split('(').next().unwrap_or_default()).replace(' ', "");
        let own = ["contact", "person", "lead"].iter().find_map(|prefix| text.strip_prefix(prefix));
        let is_text = |word: &str| word == text || Some(word) == own;
        let exact = EXACT.iter().find(|(_, words)| words.split(' ').any(is_text));
        let partial =
            || PARTS.iter().find(|(_, parts)| parts.split(' ').any(|part| text.contains(part)));
        exact.or_else(partial).map_or(Self::Unknown, |&(heading, _)| heading)
    }

    pub fn is_name(self) -> bool {
        matches!(self, Self::First | Self::Last | Self::Full | Self::Name)
    }

    /// Whether a cell that reads so is surely a heading, and not someone's name or job.
    pub fn is_sure(self) -> bool {
        !matches!(self, Self::Link | Self::Website | Self::Foreign | Self::Note | Self::Unknown)
    }
}
