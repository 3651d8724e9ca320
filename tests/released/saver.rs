//! The saver that each page of releases 1.0 and 1.1 ran.

use inner_circle::Settings;
use inner_circle::storage::{Effect, Event, SaveState, Saver};

use crate::model::{Device, finish, listing};

/// Hands `event` to the saver, and runs the jobs that follow from it.
fn handle(saver: &mut Saver, device: &Device, event: Event) {
    for effect in saver.handle(event, device.now_ms()) {
        if let Effect::Run(job) = effect {
            handle(saver, device, finish(job.run(device)));
        }
    }
}

#[test]
fn an_edit_is_saved_at_once_and_sent_after_a_pause() {
    let device = Device::default();
    let mut saver = Saver::new(1, device.snapshot());
    handle(&mut saver, &device, Event::Edit(Settings::default(), listing("Ann")));
    assert_eq!((saver.state(), device.list()), (SaveState::Saving, "Ann".into()));
    assert!(device.sync.borrow().is_empty());
    device.pass(600);
    handle(&mut saver, &device, Event::Time);
    assert_eq!(
        (saver.state(), &device.sync.borrow()["icNames"]),
        (SaveState::Synced(1), &"Ann".into())
    );
}
