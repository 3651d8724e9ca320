//! Words that stand around a name without being part of it. All are in folded form.

/// `dotted` admits the abbreviations that are also first names, such as "Ing" and "Mag".
pub(super) fn is_title(word: &str, dotted: bool) -> bool {
    match word {
        "dr" | "dra" | "drs" | "doctor" | "prof" | "profa" | "professor" | "mr" | "mrs" | "ms"
        | "mx" | "miss" | "sir" | "dame" | "herr" | "frau" | "mme" | "dipl" | "dott" => true,
        "ing" | "eng" | "ir" | "mag" | "med" | "rer" | "nat" | "phil" | "jur" | "habil" | "lic"
        | "adv" | "avv" | "arq" | "rev" | "hon" | "capt" | "col" | "sr" | "sra" | "mgr"
        | "assoc" | "univ" => dotted,
        _ => false,
    }
}

/// Leaves out those that are also surnames, such as "MA" and "BA"; after a comma, anything goes.
pub(super) fn is_credential(word: &str) -> bool {
    matches!(
        word,
        "phd"
            | "dphil"
            | "edd"
            | "md"
            | "dds"
            | "dvm"
            | "pharmd"
            | "rn"
            | "mph"
            | "mba"
            | "emba"
            | "msc"
            | "bsc"
            | "beng"
            | "llm"
            | "llb"
            | "jd"
            | "esq"
            | "cpa"
            | "cfa"
            | "cfp"
            | "cma"
            | "acca"
            | "frm"
            | "pmp"
            | "csm"
            | "cspo"
            | "cissp"
            | "cisa"
            | "cism"
            | "cipd"
            | "sphr"
            | "mrics"
            | "obe"
            | "mbe"
    ) || generation(word).is_some()
}

/// Which of a family's namesakes `word` stands for, from 1.
pub(crate) fn generation(word: &str) -> Option<u8> {
    match word {
        "sr" | "snr" => Some(1),
        "jr" | "jnr" => Some(2),
        "ii" => Some(3),
        "iii" => Some(4),
        "iv" => Some(5),
        _ => None,
    }
}

/// The small words of a surname: "van der Berg" is one name, not three.
pub(super) fn is_particle(word: &str) -> bool {
    matches!(
        word,
        "van" | "von" | "der" | "den" | "de" | "del" | "della" | "da" | "dos" | "la" | "the"
    )
}

/// Words that tie a name to something else, and so are no middle name.
pub(super) fn is_connective(word: &str) -> bool {
    matches!(
        word,
        "and"
            | "at"
            | "for"
            | "from"
            | "in"
            | "of"
            | "with"
            | "und"
            | "bei"
            | "mit"
            | "et"
            | "chez"
            | "och"
    )
}

/// Words of a job's title or a company's name, which few people are called.
pub(super) fn tells_of_work(word: &str) -> bool {
    const WORDS: &str = "ab ag advisor agency analyst architect associate bank bv capital ceo cfo chief cmo co company \
        consultant consulting coo corp cto designer developer director engineer executive founder gmbh group head \
        inc institute investor labs lead leiter leiterin llc ltd manager marketing officer owner partner partners plc \
        president product recruiter sales scientist senior services software solutions specialist studio systems team \
        technologies university ventures vp";
    WORDS.split(' ').any(|known| known == word)
}
