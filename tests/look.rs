//! Colours and opacities.

use inner_circle::{Color, Look, Opacity};

#[test]
fn colours_are_three_or_six_hex_digits() {
    let cases = [
        ("#1F6feb", Some("#1f6feb")),
        (" fa0 ", Some("#ffaa00")),
        ("#12345", None),
        ("red", None),
        ("#fff;x", None),
    ];
    for (text, expected) in cases {
        assert_eq!(
            Color::parse(text).map(|color| color.to_string()).as_deref(),
            expected,
            "{text}"
        );
    }
}

#[test]
fn opacities_run_from_0_to_095() {
    let cases = [
        (0.0, Some("0")),
        (0.05, Some("0.05")),
        (0.3, Some("0.3")),
        (1.0, Some("0.95")),
        (-0.1, None),
        (f64::NAN, None),
    ];
    for (value, expected) in cases {
        assert_eq!(
            Opacity::new(value).map(|opacity| opacity.to_string()).as_deref(),
            expected,
            "{value}"
        );
    }
}

#[test]
fn the_default_look_is_the_originals() {
    let style = Look::default().style();
    assert_eq!([&style[0].1, &style[1].1], ["#ff0000", "rgba(255, 0, 0, 0.25)"]);
}

#[test]
fn a_badge_keeps_its_hue_and_a_dark_colour_stays_as_it_is() {
    assert_eq!(Look::default().style()[2], ("--ic-badge", "#c10000".to_owned()));
    assert_eq!(Color([0x31, 0x2e, 0x81]).shade(), Color([0x31, 0x2e, 0x81]));
}

#[test]
fn the_badge_is_legible_on_any_colour() {
    let luminance = |Color(channels): Color| {
        let linear = channels.map(f64::from).map(|value| match value / 255.0 {
            dark if dark <= 0.04045 => dark / 12.92,
            light => ((light + 0.055) / 1.055).powf(2.4),
        });
        linear
            .into_iter()
            .zip([0.2126, 0.7152, 0.0722])
            .map(|(value, weight)| value * weight)
            .sum::<f64>()
            + 0.05
    };
    for number in (0..1_u32 << 24).step_by(53) {
        let [_, r, g, b] = number.to_be_bytes();
        let color = Color([r, g, b]);
        #[expect(deprecated, reason = "the first badge has to stay legible too")]
        let ratio = luminance(color) / luminance(color.ink());
        assert!(ratio.max(1.0 / ratio) >= 4.5, "{color}");
        assert!(1.05 / luminance(color.shade()) >= 6.0, "{color}");
    }
}
