//! Puts the signs together: a post is an author, then an action bar, then perhaps comments.

use std::ops::Range;

use super::outline::Kind;
use super::signs::{FULL, Sign, own_letters, signs};
use super::{Face, Outline, Texts};

/// The author, a quoted author, and one to spare. More people before a bar are a list of people.
const MOST_BEFORE_BAR: usize = 3;
/// Letters beside the names in "with X and Y • 4h • Edited".
const MOST_IN_AGE_LINE: usize = 32;

/// Where the parts of a post are, by their numbers in the [`Outline`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Post {
    /// The widest element that holds nothing foreign. What arrives in it belongs to this post.
    pub slot: usize,
    /// The narrowest element that holds all the parts. Wider ones may have no box to paint.
    pub card: usize,
    /// The line above the post, if it names anyone.
    pub header: Option<usize>,
    /// The link with the author's name. A job update has a header and no author.
    pub author: Option<usize>,
    /// The links to those who wrote it with the author.
    pub coauthors: Vec<usize>,
    /// What holds the author's avatar, name, headline and age, or else the header's people.
    pub head: usize,
    /// The link with the name of the quoted post's author.
    pub quoted: Option<usize>,
    /// What lies between the head and the bar, less the quoted post's head.
    pub content: Vec<usize>,
    /// The action bar.
    pub bar: usize,
    /// The link with each commenter's name, and the element that holds their comment.
    pub comments: Vec<(usize, usize)>,
}

impl Outline {
    /// The posts, in order. None is inside another.
    pub fn posts(&self, texts: Texts) -> Vec<Post> {
        let page = Page::new(self, texts);
        let mut posts: Vec<Post> = Vec::new();
        // Heavy bars go first, and take the comments after them along. Of equal ones the last goes
        // first, as a post's pictures can look like a bar.
        for weight in (3..=FULL).rev() {
            for &bar in
                page.bars.iter().rev().filter(|&&bar| page.signs[bar] == Sign::Bar { weight })
            {
                let place = posts.partition_point(|post| self.end(post.slot) <= bar);
                let start = posts[..place].last().map_or(0, |before| self.end(before.slot));
                let free = start..posts.get(place).map_or(self.len(), |after| after.slot);
                if free.contains(&bar)
                    && let Some(post) = page.post(bar, weight)
                    && free.contains(&post.slot)
                    && self.end(post.slot) <= free.end
                {
                    posts.insert(place, post);
                }
            }
        }
        posts
    }
}

struct Page<'a> {
    outline: &'a Outline,
    signs: Vec<Sign>,
    /// The few elements that have these signs, in order.
    bars: Vec<usize>,
    actors: Vec<Lead>,
    named: Vec<Lead>,
    texts: Texts<'a>,
}

/// Someone's link, and the row that holds it with their avatar.
#[derive(Clone, Copy)]
struct Lead {
    name: usize,
    row: usize,
}

impl<'a> Page<'a> {
    fn new(outline: &'a Outline, texts: Texts<'a>) -> Self {
        let signs = signs(outline, texts);
        let (mut bars, mut actors, mut named) = (Vec::new(), Vec::new(), Vec::new());
        for (name, sign) in signs.iter().enumerate() {
            match *sign {
                Sign::Bar { .. } => bars.push(name),
                Sign::Actor { row } => actors.push(Lead { name, row }),
                Sign::Named => named.push(Lead { name, row: name }),
                Sign::Nothing | Sign::Foreign => {}
            }
        }
        Self { outline, signs, bars, actors, named, texts }
    }

    fn post(&self, bar: usize, weight: usize) -> Option<Post> {
        let outline = self.outline;
        let (body, lead) = [true, false].into_iter().find_map(|has_author| {
            let (body, lead) = self.body(bar, has_author)?;
            self.is_post(body, lead, bar, weight).then_some((body, lead))
        })?;
        let (slot, card) = self.widen(body, weight);

        let lead = self.author_after(lead, bar).unwrap_or(lead);
        let mut actors = self.leads(lead.name..bar, true);
        let (author, quoted) = (actors.next(), actors.next());
        // Where the avatar stands beside the whole post, the head is the name's side of it.
        let head_of = |lead: Lead| match outline.holds(lead.row, bar) {
            true => outline.widen(lead.name, |outer| !outline.holds(outer, bar)),
            false => lead.row,
        };
        let head = head_of(lead);
        let mut content: Vec<usize> =
            outline.pieces(outline.end(head)..quoted.map_or(bar, head_of)).collect();
        content
            .extend(outline.pieces(quoted.map_or(bar, |quoted| outline.end(head_of(quoted)))..bar));
        let thread = outline.end(bar)..outline.end(card);
        Some(Post {
            slot,
            card,
            header: self.header(card..author.map_or(bar, |author| author.name)),
            author: author.map(|author| author.name),
            coauthors: author.map(|author| self.coauthors(author, bar)).unwrap_or_default(),
            head,
            quoted: quoted.map(|quoted| quoted.name),
            content,
            bar,
            comments: self
                .leads(thread.clone(), true)
                .map(|lead| (lead.name, self.comment(lead, &thread)))
                .collect(),
        })
    }

    /// The actors in `range`, or else those who are named in a sentence.
    fn leads(&self, range: Range<usize>, actors: bool) -> impl DoubleEndedIterator<Item = Lead> {
        let all = if actors { &self.actors } else { &self.named };
        let from = &all[all.partition_point(|lead| lead.name < range.start)..];
        from[..from.partition_point(|lead| lead.name < range.end)].iter().copied()
    }

    /// The lowest element that holds `bar` and someone before it, and the first such person in it.
    fn body(&self, bar: usize, has_author: bool) -> Option<(usize, Lead)> {
        let nearest = self.leads(0..bar, has_author).next_back()?;
        let body = self.outline.above(bar).find(|&outer| self.outline.holds(outer, nearest.row))?;
        Some((body, self.leads(body..bar, has_author).next()?))
    }

    fn is_post(&self, body: usize, lead: Lead, bar: usize, weight: usize) -> bool {
        let outline = self.outline;
        let people = self.leads(body..bar, true).take(MOST_BEFORE_BAR + 1).count();
        let is_author = matches!(self.signs[lead.name], Sign::Actor { .. });
        // The person may have a bar of their own, as in the card before this one.
        let own = outline.widen(lead.name, |outer| outer != body);
        let is_taken = || {
            let mut signs = self.signs[outline.span(own)].iter();
            !outline.holds(own, bar)
                && signs.any(|sign| matches!(*sign, Sign::Bar { weight: other } if other >= weight || people > 1))
        };
        // A few buttons in or next to someone's row are an invitation, or a profile's top.
        let has_content = || outline.pieces(outline.end(lead.row)..bar).next().is_some();
        people <= if is_author { MOST_BEFORE_BAR } else { 0 }
            && !is_taken()
            && (weight == FULL && is_author || has_content())
            && !self.signs[body + 1..bar].contains(&Sign::Foreign)
            && !self.has_rival(bar..outline.end(body), weight)
    }

    /// A header that is only a name can look like an author. The true one then follows, and unlike a
    /// quoted author has no post in a box with them.
    fn author_after(&self, first: Lead, bar: usize) -> Option<Lead> {
        let outline = self.outline;
        let second = self.leads(first.name..bar, true).nth(1)?;
        let quote = outline.widen(second.row, |outer| !outline.holds(outer, bar));
        let is_bare = outline.end(quote) == outline.end(second.row);
        (is_bare && own_letters(outline, self.texts, first.row) == 0).then_some(second)
    }

    /// Whether `range`, which follows a bar of `weight`, holds another post or anything foreign.
    fn has_rival(&self, range: Range<usize>, weight: usize) -> bool {
        let mut someone = false;
        self.signs[range].iter().any(|sign| {
            someone |= matches!(sign, Sign::Actor { .. } | Sign::Named);
            *sign == Sign::Foreign
                || someone && matches!(*sign, Sign::Bar { weight: other } if other >= weight)
        })
    }

    /// The slot and the card around `body`. A header may stand before it, and comments after it.
    fn widen(&self, body: usize, weight: usize) -> (usize, usize) {
        let outline = self.outline;
        let (mut slot, mut card, mut has_comments) = (body, body, false);
        for outer in outline.above(body) {
            let (before, after) = (outer..slot, outline.end(slot)..outline.end(outer));
            let is_foreign = |node: usize| {
                matches!(outline.kind(node), Kind::Link(_))
                    || !matches!(self.signs[node], Sign::Nothing | Sign::Named)
            };
            if before.clone().rev().any(is_foreign) || self.has_rival(after.clone(), weight) {
                break;
            }
            // A suggested person has no words outside links and buttons.
            let is_comment =
                |lead| own_letters(outline, self.texts, self.comment(lead, &after)) > 0;
            if let Some(first) = self.leads(after.clone(), true).next() {
                if std::mem::replace(&mut has_comments, true) || !is_comment(first) {
                    break;
                }
                card = outer;
            } else if self.header(before).is_some() {
                card = outer;
            }
            slot = outer;
        }
        (slot, card)
    }

    /// What holds a commenter and no other, up to the comment's own bar, less any wrappers.
    fn comment(&self, lead: Lead, thread: &Range<usize>) -> usize {
        let outline = self.outline;
        let is_alone = |&outer: &usize| {
            thread.contains(&outer) && self.leads(outline.span(outer), true).nth(1).is_none()
        };
        let has_bar = |node| {
            self.signs[outline.span(node)].iter().any(|sign| matches!(sign, Sign::Bar { .. }))
        };
        let mut comment = lead.row;
        for outer in outline.above(lead.row).take_while(is_alone) {
            if !has_bar(comment) && outline.end(outer) > outline.end(comment) {
                comment = outer;
            }
        }
        comment
    }

    /// Names in the author's row, in a line that otherwise has little but the post's age.
    fn coauthors(&self, author: Lead, bar: usize) -> Vec<usize> {
        let outline = self.outline;
        let is_in_age_line = |&link: &usize| {
            let mut lines =
                outline.above(link).map(|line| (line, own_letters(outline, self.texts, line)));
            lines.find(|(_, letters)| *letters > 0).is_some_and(|(line, letters)| {
                letters <= MOST_IN_AGE_LINE && (self.texts)(line).contains(char::is_numeric)
            })
        };
        let rest =
            author.name..if outline.holds(author.row, bar) { 0 } else { outline.end(author.row) };
        rest.filter(|&node| matches!(outline.kind(node), Kind::Person(_, Face::Phrase)))
            .filter(is_in_age_line)
            .collect()
    }

    /// The line around the first name in `range`: all up to an avatar, a button or the range's end.
    fn header(&self, range: Range<usize>) -> Option<usize> {
        let outline = self.outline;
        let is_name =
            |node| matches!(outline.kind(node), Kind::Person(_, Face::Phrase | Face::Label));
        let is_within = |&outer: &usize| range.contains(&outer) && outline.end(outer) <= range.end;
        let line =
            outline.above(range.clone().find(|&node| is_name(node))?).next().filter(is_within)?;
        let is_words =
            |node| is_name(node) || matches!(outline.kind(node), Kind::Block | Kind::Link(_));
        Some(outline.widen(line, |outer| is_within(&outer) && outline.span(outer).all(is_words)))
    }
}
