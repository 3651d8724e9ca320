//! What is read of a marked card, beyond who plays which part in it.

use super::{Card, Comment, Excerpt, PostAddress};
use crate::{Person, Reason};

/// What a marked post is about, and what the viewer has done on it. The default says nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PostDetails {
    /// Tells this card from the tab's others. A page can show one post twice, and the two can differ.
    pub card_number: u32,
    /// Where it can be opened.
    pub address: Option<PostAddress>,
    /// Its first words, or else those of the post that it quotes.
    pub excerpt: Option<Excerpt>,
    /// The user's watch words that it has, as they were typed.
    pub watch_words: Vec<String>,
    /// Whose new job it announces.
    pub job_changer: Option<Person>,
    /// Whether it is an advertisement.
    pub is_promoted: bool,
    /// Whether the viewer wrote it.
    pub is_own: bool,
    /// Whether the card gives its age in months or years.
    pub is_called_old: bool,
    /// Whether the viewer has reacted to it, if the card tells.
    pub has_reaction: Option<bool>,
    /// Whether the card shows a comment of the viewer's.
    pub has_own_comment: bool,
    /// By the name of a listed commenter, whether the viewer has reacted to a comment of theirs.
    pub comment_reactions: Vec<(String, bool)>,
    /// The comments of listed people and of the viewer. They say more than the two fields above.
    #[doc(hidden)]
    pub comments: Vec<Comment>,
    /// Whether it quotes a post and adds no words of its own.
    #[doc(hidden)]
    pub is_plain_repost: bool,
}

impl PostDetails {
    /// Whether `person`, who has this part in the post, is in it for their own new job.
    pub fn is_job_change_of(&self, person: &Person, reason: Reason) -> bool {
        matches!(reason, Reason::Post | Reason::Inner)
            && self.job_changer.as_ref().is_some_and(|changer| changer.is(person))
    }

    /// The comments that were read, and one without an id for each that `card` only tells of, as its
    /// header does.
    pub(crate) fn all_comments(&self, card: &Card) -> Vec<Comment> {
        let mut all = self.comments.clone();
        if self.has_own_comment {
            all.insert(0, Comment { is_own: true, ..Comment::default() });
        }
        for (writer, _) in card.parts().filter(|(_, reason)| *reason == Reason::Comment) {
            if !all.iter().any(|comment| comment.writer.is(writer)) {
                let reaction = self.comment_reactions.iter().find(|(name, _)| *name == writer.name);
                let has_reaction = reaction.map(|(_, is_given)| *is_given);
                all.push(Comment { writer: writer.clone(), has_reaction, ..Comment::default() });
            }
        }
        all
    }
}
