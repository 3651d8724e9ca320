//! Posts are found by shape, in pages written as one line.
//!
//! `[ ]` is a block and `< >` a region of the page. `*` is a button, `/x` a link and `"x` words.
//! A link to the person x is `@x` as an avatar, `=x` as lines, `-x` as a label, `~x` in a sentence,
//! and `%x` with both avatar and lines. `=x:y` shows the word y.

use inner_circle::shape::{Face, Outline, PostParts};

const PARTS: &[(&str, &str)] = &[
    ("POST(a)", "[ [ @a =a * ] \"words BAR ]"),
    ("POST(b)", "[ [ @b =b * ] \"words BAR ]"),
    ("COMMENT(c)", "[ [ @c =c * ] \"words [ [ * * ] * ] ]"),
    ("COMMENT(d)", "[ [ @d =d * ] [ ~a \"words ] [ [ * * ] * ] ]"),
    ("SUGGESTIONS", "[ \"title [ @x =x * ] [ @y =y * ] [ @z =z * ] ]"),
    ("MENU", "[ /saved /groups/ /events ]"),
    ("BAR", "[ [ * * ] * * /feed/ ]"),
];

#[rustfmt::skip]
const CASES: &[(&str, &str, &str)] = &[
    ("a feed", "[ POST(a) POST(b) ]", "a; b"),
    ("a header", "[ [ @h [ ~h \"likes ] * * ] [ @a =a ] \"words BAR ]", "a header h"),
    ("a header outside the body", "[ [ [ [ ~h ~i ] * ] POST(a) ] POST(b) ]", "a header h i; b"),
    ("one's own repost", "[ [ @a [ ~a ] ] [ @a =a @a ] \"words BAR ]", "a header a"),
    ("an avatar with hidden words", "[ [ =h [ ~h ] ] [ =a =a ] \"words BAR ]", "a header h"),
    ("a header that is one name in a block", "[ [ @h =h ] [ @a =a \"age ] \"words BAR ]", "a"),
    ("co-authors", "[ [ @a =a [ \"with ~k ~l \"4h ] ] [ ~m \"2nd ] BAR ]", "a with k l"),
    ("a sponsor", "[ [ @a =a [ \"promoted ~s ] ] \"words BAR ]", "a"),
    ("mentions", "[ [ @a =a ] [ [ ~m ~m @n ~n ] BAR ] ]", "a"),
    ("a linked headline", "[ [ @a =a @a =a ] \"words BAR ]", "a"),
    ("a quote", "[ [ @a =a ] [ [ @q =q ] \"words ] BAR ]", "a quotes q"),
    ("a quote with pictures", "[ [ @a =a ] [ [ @q =q ] [ * * * * * ] ] BAR ]", "a quotes q"),
    ("avatar and name in one link", "[ [ [ %a * ] \"words BAR ] [ %b \"words BAR ] ]", "a; b"),
    ("the same with a header", "[ [ ~h \"likes ] [ %a * ] \"words BAR ]", "a header h"),
    ("the same with a quote", "[ %a \"own [ %q \"words ] BAR ]", "a quotes q"),
    ("the same with comments", "[ [ %a \"words BAR ] [ %c \"words [ [ * * ] * ] ] [ %d \"words ] ]", "a comments c d"),
    ("the same with a page's preview", "[ %a [ \"words %x ] BAR ]", "a"),
    ("a page's preview after a pair", "[ [ @a =a ] [ %x \"words ] BAR ]", "a"),
    ("a person in one link, with buttons", "[ [ %x [ * * * ] ] [ %y [ * * * ] ] ]", ""),
    ("a link's preview", "[ [ @a =a ] =x BAR ]", "a"),
    ("comments", "[ [ POST(a) [ COMMENT(c) COMMENT(d) ] ] POST(b) ]", "a comments c d; b"),
    ("comments beside the post", "< [ POST(a) COMMENT(c) COMMENT(d) ] >", "a comments c d"),
    ("quick replies", "[ POST(a) [ [ * * * * * * ] COMMENT(c) ] ]", "a comments c"),
    ("hashtags in a comment", "[ POST(a) [ [ @c =c ] [ /#a /#b /#c /#d ] \"words ] ]", "a comments c"),
    ("a post that cannot be shared", "[ POST(a) [ [ @r =r ] \"words [ [ * * ] * ] ] POST(b) ]", "a; r; b"),
    ("a job update", "[ POST(a) [ [ [ ~j \"job ] * ] [ ~j ~k ] \"count [ [ * * ] * ] ] POST(b) ]", "a; header j; b"),
    ("a course has no one", "[ POST(a) [ /learning BAR ] ]", "a"),
    ("an avatar beside the whole post", "[ @a [ [ =a ] \"words BAR ] ]", "a"),
    ("controls that link to the page's owner", "[ [ @a =a ] \"words [ @o [ * * ] * * @o =o ] ]", "a"),
    ("suggestions among posts", "[ POST(a) SUGGESTIONS POST(b) ]", "a; b"),
    ("suggestions after the only post", "[ POST(a) SUGGESTIONS ]", "a"),
    ("people in a side column", "[ POST(a) < [ @x =x \"headline ] > ]", "a"),
    ("the viewer and the share box", "[ [ [ @v =v ] MENU ] [ @v [ * * /article ] ] ]", ""),
    ("the same, with a post", "[ [ [ @v =v ] MENU ] [ [ @v [ * * /article ] ] POST(a) ] ]", "a"),
    ("a page's tabs", "[ [ @v =v ] < [ * * * * * ] > ]", ""),
    ("search results", "[ [ [ @w =w ] [ @x =x ] [ @y =y ] [ @z =z ] ] [ * * * * * ] ]", ""),
    ("an invitation", "[ [ @x =x ] [ * * * ] ]", ""),
    ("a profile's top", "[ [ @x ] [ =x \"headline [ * * * ] ] ]", ""),
    ("a profile's top with contact info", "[ [ * @x ] [ [ =x ] \"headline /in/x/overlay/contact-info/ [ * * * * ] ] ]", ""),
    ("a profile's top with a message link", "[ [ * @x ] [ [ =x ] \"headline [ /messaging/compose/ * * * ] ] ]", ""),
    ("a profile with a post", "[ [ [ @x ] [ =x /in/x/overlay/info/ [ * * * * ] ] ] [ [ * * * ] POST(a) ] ]", "a"),
    ("counts that link to the author", "[ [ @a =a ] \"words [ =a:1 =a:7 ] BAR ]", "a"),
    ("counts that link to the page's owner", "[ [ @a =a ] \"words [ =o:x =o:7 ] BAR ]", "a"),
    ("a name that starts with a number", "[ [ [ @3 =3 ] \"words BAR ] [ [ @3 =3 ] \"words BAR ] ]", "3; 3"),
    ("a profile's later buttons", "[ [ @x =x /in/x/overlay/info/ ] \"about [ * * * * ] ]", ""),
    ("a message", "[ [ @x -x ] \"words [ * * * * * ] ]", ""),
    ("a footer", "[ [ @x =x ] \"words MENU ]", ""),
];

/// The outline of a page, and the text of each of its elements.
fn parse(page: &str) -> (Outline, Vec<String>) {
    let page = PARTS.iter().fold(page.to_owned(), |page, (name, part)| page.replace(name, part));
    let (mut outline, mut texts, mut open) = (Outline::default(), Vec::<String>::new(), Vec::new());
    for token in page.split_whitespace() {
        let (sign, word) = token.split_at(1);
        let (handle, word) = word.split_once(':').unwrap_or((word, word));
        let mut person = |face| outline.link(&format!("/in/{handle}/"), || face);
        let node = match sign {
            "[" | "\"" => outline.open(),
            "<" => outline.open_apart(),
            "*" => outline.button(),
            "/" if word.starts_with('#') => outline.link("/search/", || Face::Phrase),
            "/" => outline.link(token, || Face::Label),
            "@" => person(Face::Blank),
            "=" => person(Face::Lines),
            "%" => person(Face::AvatarAndLines),
            "-" => person(Face::Label),
            "~" => person(Face::Phrase),
            _ => {
                outline.close();
                open.pop();
                continue;
            }
        };
        texts.push(String::new());
        for &holder in open.iter().chain([&node]).filter(|_| sign != "@" && !word.is_empty()) {
            texts[holder] += &format!(" {word}");
        }
        match sign {
            "[" | "<" => open.push(node),
            "\"" => outline.close(),
            _ => {}
        }
    }
    (outline, texts)
}

fn posts(page: &str) -> (Vec<PostParts>, Vec<String>) {
    let (outline, texts) = parse(page);
    (outline.posts(&|node| texts[node].clone()), texts)
}

fn describe(page: &str) -> String {
    let (posts, texts) = posts(page);
    let part = |label: &str, nodes: &[usize]| {
        let words = nodes.iter().flat_map(|&node| texts[node].split(' '));
        let names: Vec<&str> = words.filter(|word| word.len() == 1).collect();
        if names.is_empty() { String::new() } else { format!(" {label}{}", names.join(" ")) }
    };
    let described = posts.iter().map(|post| {
        let all = part("", post.author.as_slice())
            + &part("with ", &post.coauthors)
            + &part("header ", post.header.as_slice())
            + &part("quotes ", post.quoted.as_slice())
            + &part("comments ", &post.comments.iter().map(|&(name, _)| name).collect::<Vec<_>>());
        all.trim().to_owned()
    });
    described.collect::<Vec<_>>().join("; ")
}

#[test]
fn each_page_has_its_posts() {
    for (name, page, expected) in CASES {
        assert_eq!(describe(page), *expected, "{name}");
    }
}

#[test]
#[expect(deprecated, reason = "it tests the released name")]
fn the_released_name_of_a_post_still_works() {
    let inner_circle::shape::Post { slot, author, .. } = posts("POST(a)").0.remove(0);
    assert_eq!((slot, author), (0_usize, Some(3_usize)));
}

#[test]
fn wrappers_make_no_difference() {
    for (name, page, expected) in CASES {
        let page =
            PARTS.iter().fold((*page).to_owned(), |page, (name, part)| page.replace(name, part));
        let wrapped = page.replace('[', "[ [").replace(']', "] ]").replace('*', "[ * ]");
        assert_eq!(describe(&wrapped), *expected, "{name}");
    }
}

#[test]
fn the_card_is_the_narrowest_element_and_the_slot_the_widest() {
    let (posts, _) = posts("[ [ [ POST(a) [ ] ] ] POST(b) ]");
    assert_eq!((posts[0].slot, posts[0].card), (1, 3));
}

#[test]
fn a_comment_takes_in_its_words_and_no_more() {
    let (posts, texts) = posts("[ POST(a) [ [ COMMENT(c) ] \"more ] ]");
    assert_eq!(texts[posts[0].comments[0].1], " c words");
}

#[test]
fn the_content_leaves_out_names_and_controls() {
    let (posts, texts) =
        posts("[ \"title [ @a =a \"age ] \"own [ [ @q =q ] \"quoted ] BAR COMMENT(c) ]");
    let content: Vec<&str> = posts[0].content.iter().map(|&node| texts[node].trim()).collect();
    assert_eq!(content, ["own", "quoted"]);
}

#[test]
fn any_outline_gives_posts_that_do_not_overlap() {
    let tokens = [
        "[",
        "[",
        "[",
        "]",
        "]",
        "]",
        "<",
        "*",
        "*",
        "@a",
        "=a",
        "~a",
        "%b",
        "@b =b",
        "\"x",
        "/x",
        "BAR",
        "POST(a)",
        "COMMENT(c)",
    ];
    let mut found = 0;
    for seed in 0..3000 {
        let mut random = fastrand::Rng::with_seed(seed);
        let page: Vec<&str> = (0..40).filter_map(|_| random.choice(tokens)).collect();
        // Every other page is left with open elements.
        let (posts, _) = posts(&(page.join(" ") + &" ]".repeat(seed as usize % 2 * 40)));
        assert!(posts.is_sorted_by(|a, b| a.bar < b.card), "seed {seed}");
        found += posts.len();
    }
    assert!(found > 1000);
}
