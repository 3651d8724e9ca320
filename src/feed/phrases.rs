//! LinkedIn's wording, by interface language. This is the one place to extend.
//!
//! Write phrases as LinkedIn shows them, `|` between them. They match as whole words, blind to
//! case and accents; in Chinese, Japanese, Korean and Thai they match anywhere. All languages are
//! tried on every page, so leave out a word that means something else in another.

/// What a phrase says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Meaning {
    Like,
    Comment,
    Repost,
    /// Another verb. The first verb decides, so "follows Love Foods" is no reaction.
    Other,
    /// The noun in "liked Mira’s comment".
    TheComment,
    /// What joins two people who did the same thing.
    And,
    /// An advertisement's label, standing alone.
    Promoted,
    /// An advertisement's label with the advertiser after it.
    PromotedBy,
    /// A new job, in an update's header or a celebration's headline.
    JobChange,
    /// Another occasion that is shown as a job change is.
    Anniversary,
    /// What stands after the viewer's own name, where others have their degree.
    You,
    /// The unit of a post's age, where that is months or years.
    LongAgo,
    /// How the label of the reaction button starts, up to its colon.
    ReactionState,
    /// The rest of that label, until the viewer reacts.
    NoReaction,
}

use Meaning::{
    And, Anniversary, Comment, JobChange, Like, LongAgo, NoReaction, Other, Promoted, PromotedBy,
    ReactionState, Repost, TheComment, You,
};

#[allow(dead_code, reason = "build.rs reads it")]
#[rustfmt::skip]
pub(super) const PHRASES: &[(&str, Meaning, &str)] = &[
    ("ar", Promoted, "الترويج|تم الترويج"),
    ("bn", Promoted, "প্রমোটেড"),
    ("cs", Promoted, "Propagováno|Propagace"),
    ("da", Promoted, "Promoveret"),

    ("de", Like, "gefällt|unterstützt|unterstützen|wunderbar|applaudiert|applaudieren|Applaus|lustig|informativ|inspirierend|reagiert"),
    ("de", Comment, "kommentiert|geantwortet"),
    ("de", Repost, "repostet|geteilt"),
    ("de", Other, "folgt|folgen|gefolgt|Follower|gratulieren|beigetragen"),
    ("de", TheComment, "Kommentar"),
    ("de", And, "und"),
    ("de", Promoted, "Anzeige|Gesponsert"),
    ("de", PromotedBy, "Gesponsert von"),
    ("de", JobChange, "neue Position|neue Stelle|neuer Job|neuen Job|Jobwechsel|Job-Update"),
    ("de", Anniversary, "Jubiläum|Firmenjubiläum|Arbeitsjubiläum|Geburtstag"),
    ("de", You, "Sie|Du"),
    ("de", LongAgo, "Monat|Monate|Jahr|Jahre"),
    ("de", ReactionState, "Status des Reaktionsbuttons"),
    ("de", NoReaction, "Keine Reaktion"),

    ("el", Promoted, "Προωθημένη"),

    ("en", Like, "like|likes|liked|love|loves|loved|celebrate|celebrates|celebrated|support|supports|supported|insightful|funny|curious|reacted"),
    ("en", Comment, "commented|replied"),
    ("en", Repost, "reposted|shared this"),
    ("en", Other, "follow|follows|followed|contributed|congratulate|been promoted"),
    ("en", TheComment, "comment|reply"),
    ("en", And, "and"),
    ("en", Promoted, "Promoted"),
    ("en", PromotedBy, "Promoted by"),
    ("en", JobChange, "job update|new position|new job|been promoted"),
    ("en", Anniversary, "anniversary|birthday|education|certification|open to work"),
    ("en", You, "You"),
    ("en", LongAgo, "mo|yr|month|months|year|years"),
    ("en", ReactionState, "Reaction button state"),
    ("en", NoReaction, "no reaction"),

    ("es", Like, "recomienda|recomiendan|recomendado|celebra|celebran|apoya|apoyan|gusta|encanta|interesante|gracia|reaccionado"),
    ("es", Comment, "comentado|comentó|comentaron|respondido"),
    ("es", Repost, "compartido|compartió"),
    ("es", Other, "sigue|siguen"),
    ("es", TheComment, "comentario"),
    ("es", And, "y|y a"),
    ("es", Promoted, "Promocionado|Publicidad"),
    ("es", PromotedBy, "Promocionado por"),
    ("es", JobChange, "nuevo puesto|nuevo cargo|nuevo empleo"),
    ("es", Anniversary, "aniversario|cumpleaños"),
    ("es", You, "Tú"),
    ("es", LongAgo, "mes|meses|año|años"),

    ("fa", Promoted, "تبلیغ‌شده|تبلیغ شده"),
    ("fi", Promoted, "Mainostettu"),

    ("fr", Like, "aime|aiment|adore|adorent|célèbre|célèbrent|soutient|soutiennent|instructif|pertinent|drôle|inspirant|réagi"),
    ("fr", Comment, "a commenté|ont commenté|ajouté un commentaire|répondu"),
    ("fr", Repost, "republié|reposté|partagé"),
    ("fr", Other, "suit|suivent|suivi"),
    ("fr", TheComment, "le commentaire|au commentaire|votre commentaire"),
    ("fr", And, "et"),
    ("fr", Promoted, "Sponsorisé|Post sponsorisé|Promu|Promues"),
    ("fr", PromotedBy, "Sponsorisé par|Promu par|Promu(e) par|En partenariat avec"),
    ("fr", JobChange, "nouveau poste|nouvel emploi"),
    ("fr", Anniversary, "anniversaire"),
    ("fr", You, "Vous"),
    ("fr", LongAgo, "mois|an|ans"),

    ("he", Promoted, "ממומן"),
    ("hi", Promoted, "प्रमोट किया गया"),
    ("hu", Promoted, "Kiemelt"),
    ("id", Promoted, "Dipromosikan"),

    ("it", Like, "consiglia|consigliano|consigliato|festeggia|festeggiano|reagito|geniale|sostegno|divertente"),
    ("it", Comment, "aggiunto un commento|commentato|risposto"),
    ("it", Repost, "diffuso|condiviso"),
    ("it", Other, "segue|seguono"),
    ("it", TheComment, "il commento|al commento"),
    ("it", And, "e"),
    ("it", Promoted, "Post sponsorizzato|Promosso"),
    ("it", PromotedBy, "Promosso da"),
    ("it", JobChange, "nuova posizione|nuovo lavoro"),
    ("it", Anniversary, "anniversario|compleanno"),
    ("it", You, "Tu"),
    ("it", LongAgo, "mese|mesi|anno|anni"),
    ("it", ReactionState, "Stato pulsante reazione"),
    ("it", NoReaction, "nessuna reazione"),

    ("ja", Repost, "再投稿"),
    ("ja", Promoted, "プロモーション"),

    ("ko", Like, "추천함"),
    ("ko", Repost, "퍼감"),
    ("ko", TheComment, "댓글"),
    ("ko", Promoted, "광고"),
    ("ko", PromotedBy, "주최:"),

    ("mr", Promoted, "प्रमोट केले"),
    ("ms", Promoted, "Dipromosikan"),

    ("nl", Like, "vindt|vinden"),
    ("nl", Comment, "gereageerd"),
    ("nl", Repost, "gedeeld|gerepost"),
    ("nl", TheComment, "commentaar|reactie"),
    ("nl", And, "en"),
    ("nl", Promoted, "Gepromoot"),
    ("nl", JobChange, "nieuwe functie|nieuwe baan"),
    ("nl", You, "U|Jij"),
    ("nl", LongAgo, "mnd|jr"),

    ("no", Promoted, "Promotert"),
    ("pa", Promoted, "ਪ੍ਰੋਮੋਟ ਕੀਤਾ|ਪ੍ਰੋਮੋਟ ਕੀਤਾ ਗਿਆ"),

    ("pl", Like, "lubi|lubią"),
    ("pl", Comment, "skomentował|skomentowała|skomentowali"),
    ("pl", Repost, "udostępnił|udostępniła|udostępnili"),
    ("pl", TheComment, "komentarz"),
    ("pl", And, "i"),
    ("pl", Promoted, "Treść promowana|Promowane"),

    ("pt", Like, "gostou|gostaram|curtiu|curtiram|amou|amaram|apoia|apoiam|apoiou|parabenizou|parabenizaram|interessante|engraçado|reagiu"),
    ("pt", Comment, "comentou|comentaram|respondeu"),
    ("pt", Repost, "compartilhou|compartilharam"),
    ("pt", Other, "segue|seguem"),
    ("pt", TheComment, "comentário"),
    ("pt", And, "e"),
    ("pt", Promoted, "Promovida|Promovido"),
    ("pt", PromotedBy, "Promovida pela|Promovida por|Promovido por"),
    ("pt", JobChange, "novo cargo|novo emprego"),
    ("pt", Anniversary, "aniversário"),
    ("pt", You, "Você"),
    ("pt", LongAgo, "mês|meses|ano|anos"),

    ("ro", Promoted, "Promovat"),

    ("ru", Like, "нравится"),
    ("ru", Comment, "прокомментировал|прокомментировала|прокомментировали"),
    ("ru", Repost, "поделился|поделилась|поделились"),
    ("ru", TheComment, "комментарий"),
    ("ru", And, "и"),
    ("ru", Promoted, "Продвигается"),

    ("sv", Like, "gillade|gillar"),
    ("sv", Comment, "kommenterade|kommenterat"),
    ("sv", TheComment, "kommentar"),
    ("sv", And, "och"),
    ("sv", Promoted, "Marknadsfört"),
    ("sv", JobChange, "ny befattning|ny tjänst|nytt jobb"),
    ("sv", Anniversary, "jobbjubileum|födelsedag"),
    ("sv", You, "Du"),
    ("sv", LongAgo, "mån|år"),

    ("te", Promoted, "ప్రమోట్ చేయబడింది"),
    ("th", Promoted, "ได้รับการโปรโมท"),
    ("tl", Promoted, "Nai-promote"),

    ("tr", Like, "beğendi"),
    ("tr", Comment, "yorum yaptı"),
    ("tr", Repost, "yeniden paylaştı"),
    ("tr", TheComment, "yorumunu"),
    ("tr", And, "ve"),
    ("tr", Promoted, "Öne çıkarılan içerik|Tanıtılan içerik"),

    ("uk", Promoted, "Просувається"),
    ("vi", Promoted, "Được quảng bá"),
    ("zh-CN", Promoted, "广告|推广"),
    ("zh-TW", Promoted, "促銷內容|贊助"),
    ("zh-TW", PromotedBy, "宣傳單位："),
];
