//! What the page knows, and everything that changes it.

use super::address::{self, History};
use super::browser;
use super::drafts;
use super::engine::{Engine, Update};
use super::files;
use super::practice;
use super::typing::Typist;
use crate::arrival::Arrival;
use crate::catalog::common::{self, VIEW};
use crate::catalog::roots::FOCUS;
use crate::catalog::worked::CHECK;
use crate::catalog::{self, Tool};
use crate::course;
use crate::document::Page;
use crate::input::{Refusal, with_commas};
use crate::layout::Drawer;
use crate::layout::glimpse::glimpse;
use crate::limits;
use crate::link::Link;
use crate::math::progress::Stage;
use crate::protocol::{Job, Outcome};

use leptos::prelude::*;
use std::{rc::Rc, sync::Arc, time::Duration};
use web_sys::Element;

/// Work shorter than this shows no progress, which would only flicker.
const QUIET_WORK: Duration = Duration::from_millis(200);
/// What a glimpse leaves out is drawn this long after it, unless a key has come first.
const AFTER_GLIMPSE: Duration = Duration::from_millis(150);
/// The page of a longer link may be too much to lay out in one task.
const LONG_LINK: usize = 300;
/// While the keys come faster than this, a refusal leaves the page as it is, so that it does not jump.
const BETWEEN_KEYS: Duration = Duration::from_millis(500);

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    #[default]
    Done,
    /// Too early to tell the user.
    Started,
    Working(Option<(Stage, f32)>),
    Refused(Refusal),
    Stopped,
    Failed(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Explore,
    Present,
    Embed,
}

#[derive(Clone, Copy)]
pub struct State {
    pub mode: Memo<Mode>,
    pub link: RwSignal<Link>,
    pub tool: Memo<Tool>,
    /// The last good result, which is stale unless the status is `Done`.
    pub page: RwSignal<Arc<Page>>,
    /// The same as its sections draw it. While the user types, and for a long problem, it is at first a glimpse.
    pub drawn_page: RwSignal<Arc<Page>>,
    pub status: RwSignal<Status>,
    pub refusal: Memo<Option<Refusal>>,
    pub drawer: RwSignal<Option<Drawer>>,
    /// What could not be read of the link that was opened.
    pub damage: RwSignal<Vec<String>>,
    typist: StoredValue<Typist>,
    /// Whether the page is of text that was typed on, and is about to give way to the last good result.
    pub is_half_typed: RwSignal<bool>,
    requests: StoredValue<u32>,
    engine: StoredValue<Engine, LocalStorage>,
    /// For a question that is sent on to the reader, and from there to its tools. With one worker for all, each key
    /// would start several.
    guests: StoredValue<[Engine; 2], LocalStorage>,
    /// The problem that `page` answers.
    answered: StoredValue<Link>,
    /// Whether the link was reached by a click. One that is opened may hold somebody else's answers.
    is_students_own: StoredValue<bool>,
}

impl State {
    pub fn new(engine: Engine) -> Self {
        let link = RwSignal::new(Link::default());
        let status = RwSignal::new(Status::default());
        let refusal = move |_: Option<&_>| {
            if let Status::Refused(refusal) = &*status.read() { Some(refusal.clone()) } else { None }
        };
        let state = Self {
            link,
            mode: Memo::new(move |_| match VIEW.of(&link.read()) {
                Some(common::Stage::Present) => Mode::Present,
                Some(common::Stage::Embed) => Mode::Embed,
                None => Mode::Explore,
            }),
            tool: Memo::new(move |_| Tool::named(&link.read().tool).unwrap_or_default()),
            page: RwSignal::default(),
            drawn_page: RwSignal::default(),
            status,
            refusal: Memo::new(refusal),
            drawer: RwSignal::new(drafts::was_left(CHECK.declaration.name).then_some(Drawer::Check)),
            damage: RwSignal::default(),
            typist: StoredValue::default(),
            is_half_typed: RwSignal::default(),
            requests: StoredValue::new(0),
            guests: StoredValue::new_local([engine.another(), engine.another()]),
            engine: StoredValue::new_local(engine),
            answered: StoredValue::default(),
            is_students_own: StoredValue::default(),
        };
        state.open_address();
        state
    }

    /// That of the `App` around the calling component.
    pub fn expect() -> Self {
        expect_context()
    }

    /// Shows whatever can be read of the address bar's link.
    pub fn open_address(self) {
        let Arrival { link, mut damage } = Arrival::at(&address::arrive(), course::with_generated);
        let chosen = practice::next_problem(&link, &self.link.read_untracked());
        match &chosen {
            Some(problem) => address::record(problem, History::Replace),
            None => damage.extend(practice::unknown_skill(&link)),
        }
        self.typist.update_value(Typist::start_over);
        self.is_students_own.set_value(false);
        self.show(chosen.unwrap_or(link));
        self.damage.set(damage);
    }

    /// What the link's question was read as, unless the page is of an older one.
    fn read_as(self) -> Option<Link> {
        let is_current = *self.answered.read_value() == self.tool.get().problem(&self.link.read());
        self.page.read().read_as().filter(|_| is_current).cloned()
    }

    /// The tool whose page is shown.
    pub fn shown_tool(self) -> Tool {
        self.read_as().and_then(|read| Tool::named(&read.tool)).unwrap_or_else(|| self.tool.get())
    }

    /// The link to hand on after a change: the tool's own, where that loses nothing of the question.
    pub fn shared_link(self, change: &Link) -> Link {
        let link = self.link.read();
        let read = self.read_as();
        match read
            .as_ref()
            .filter(|_| self.page.read().reading.as_ref().is_some_and(|reading| reading.is_whole))
        {
            Some(read) => catalog::follow(&catalog::as_shown(&link, read), change),
            None => catalog::follow_shown(&link, read.as_ref(), change),
        }
    }

    pub fn go(self, action: &Link, entry: History) {
        let link = untrack(|| catalog::follow_shown(&self.link.read(), self.read_as().as_ref(), action));
        practice::note_giving_up(&self.link.read_untracked(), &link);
        let chosen = practice::next_problem(&link, &self.link.read_untracked());
        let link = chosen.inspect(|_| browser::scroll_to_top()).unwrap_or(link);
        self.is_students_own.set_value(true);
        // A frame shares its history with the page around it, whose Back button is not ours to take.
        address::record(
            &link,
            if self.mode.get_untracked() == Mode::Embed { History::Replace } else { entry },
        );
        self.typist.update_value(Typist::start_over);
        self.show(link);
    }

    /// Follows what was clicked in the result, unless that result is of an older link.
    pub fn choose(self, action: Option<&Link>) {
        let Some(action) = action.filter(|_| !untrack(|| self.is_stale())) else { return };
        let question = || {
            let link = self.link.read_untracked();
            (self.tool.get_untracked().problem(&link), FOCUS.of(&link))
        };
        let before = question();
        self.go(action, History::Push);
        // The controls of a sheet change its fields, and stand beside the result.
        if question() != before && self.tool.get_untracked() != Tool::Sheet {
            browser::scroll_to_top();
        }
    }

    /// A new problem starts from the default view, but keeps the user's preferences.
    pub fn type_in(self, field: &str, text: String) {
        let tool = self.tool.get_untracked();
        let mut before = self.link.get_untracked();
        if untrack(|| self.shown_tool()) != tool {
            before = catalog::without_view(&before);
        }
        let paused = self.typist.read_value().has_paused();
        let shown = (*self.status.read_untracked() == Status::Done).then(|| self.page.get_untracked());
        self.typist.update_value(|typist| {
            typist.typed(field, [before.get(field).unwrap_or_default(), &text], shown)
        });
        let link = tool.after_typing(&before, field, text);
        address::hold(&link, if paused { History::Push } else { History::Replace });
        self.show(link);
    }

    /// It is an entry of its own in the history, so that Back brings the text back.
    pub fn clear(self, field: &str) {
        self.typist.update_value(Typist::start_over);
        self.type_in(field, String::new());
    }

    fn show(self, link: Link) {
        if link.tool != self.link.read_untracked().tool {
            self.set_page(Arc::default());
        }
        self.link.set(link);
        self.damage.set(Vec::new());
        self.compute();
    }

    fn set_page(self, page: Arc<Page>) {
        self.page.set(page.clone());
        self.is_half_typed.set(false);
        let is_long = self.link.read_untracked().to_string().len() > LONG_LINK;
        if !is_long && self.typist.read_value().idle_ms() >= QUIET_WORK.as_millis() as f64 {
            return self.drawn_page.set(page);
        }
        let first = glimpse(&page, &self.drawn_page.read_untracked(), browser::room_below(".steps"));
        self.drawn_page.set(first.into());
        request_animation_frame(move || self.complete(page));
    }

    /// Draws the rest of a page, but not between a further key and its frame.
    fn complete(self, page: Arc<Page>) {
        let draw = move || match *self.status.read_untracked() {
            _ if !Arc::ptr_eq(&page, &self.page.read_untracked()) => {}
            Status::Started => self.complete(page),
            _ => self.drawn_page.set(page),
        };
        set_timeout(draw, AFTER_GLIMPSE);
    }

    pub fn compute(self) {
        let link = self.link.get_untracked();
        if self.tool.get_untracked() == Tool::Revise {
            self.cancel();
            return self.settle(Status::Done);
        }
        let problem = self.tool.get_untracked().problem(&link);
        self.request(Job::Page(link.clone()), move |outcome| match outcome {
            Outcome::Page(page) => {
                if let Some(right) = page.went_right.filter(|_| self.is_students_own.get_value()) {
                    practice::note(&link, right);
                }
                self.answered.set_value(problem.clone());
                self.set_page(page.into());
            }
            Outcome::Refused(refusal) => self.refuse(refusal),
            Outcome::Text(_) | Outcome::Bytes(_) | Outcome::Elsewhere(..) => {}
        });
    }

    fn refuse(self, refusal: Refusal) {
        self.status.set(Status::Refused(refusal));
        let Some(settled) = self.typist.read_value().in_place_of(&self.page.read_untracked()) else { return };
        self.is_half_typed.set(true);
        let request = self.requests.get_value();
        let restore = move || {
            if self.requests.get_value() == request {
                self.answered.set_value(Link::default());
                self.set_page(settled);
            }
        };
        set_timeout(restore, BETWEEN_KEYS);
    }

    /// A PNG is drawn here from the worker's SVG.
    pub fn download(self, name: String) {
        let link = self.link.get_untracked();
        let source = name.replace(".png", ".svg");
        let saved = format!("{}-{name}", link.tool);
        let page_is_current = self.status.get_untracked() == Status::Done;
        self.request(Job::File(link, source), move |outcome| {
            match outcome {
                Outcome::Text(svg) if saved.ends_with(".png") => files::save_as_png(saved.clone(), &svg),
                Outcome::Text(text) => files::save(&saved, &text),
                Outcome::Bytes(bytes) => files::save_archive(&saved, &bytes),
                Outcome::Refused(refusal) => return self.status.set(Status::Refused(refusal)),
                Outcome::Page(_) | Outcome::Elsewhere(..) => {}
            }
            // The file took the place of the page's own job, so an older result must not pass for this one.
            if !page_is_current {
                self.compute();
            }
        });
    }

    /// Waits its turn behind the page, and is forgotten when the link changes.
    pub fn fetch(self, job: Job, done: impl Fn(String) + 'static) {
        let listener = move |update| {
            if let Update::Done(Outcome::Text(written)) = update {
                done(written);
            }
        };
        self.send(job, 0, Rc::new(listener));
    }

    /// The text that a job gives, which follows the page. It is `None` while either is being worked out.
    pub fn text_of(self, job: impl Fn() -> Job + 'static) -> RwSignal<Option<String>> {
        let text = RwSignal::new(None);
        Effect::new(move || {
            text.set(None);
            if *self.status.read() == Status::Done {
                self.fetch(job(), move |written| _ = text.try_set(Some(written)));
            }
        });
        text
    }

    /// The worker writes out a number that is too long for the browser to convert.
    pub fn copy_number(self, literal: String, button: Element) {
        if let Some(digits) = browser::decimal(&literal) {
            return browser::copy(digits, button);
        }
        self.engine.get_value().submit(Job::Decimal(literal), move |update| match update {
            Update::Done(Outcome::Text(digits)) => browser::copy(digits, button.clone()),
            Update::Failed(cause) => self.status.set(Status::Failed(cause)),
            _ => {}
        });
    }

    /// What to tell the user while the problem does not fit in a link.
    pub fn link_warning(self) -> Option<String> {
        address::is_too_long(&self.link.read().to_string()).then(|| {
            format!(
                "This problem is too long for a link, which holds at most {} characters. It cannot be \
                 shared or bookmarked, so keep your own copy of what you pasted.",
                with_commas(limits::LINK_CHARACTERS)
            )
        })
    }

    /// Starts a job in place of any other, and shows its progress.
    pub fn request(self, job: Job, done: impl Fn(Outcome) + 'static) {
        let request = self.requests.get_value() + 1;
        self.requests.set_value(request);
        // A message stays up until there is something to put in its place.
        if *self.status.read_untracked() == Status::Done {
            self.status.set(Status::Started);
        }
        let show_progress = move || {
            if self.requests.get_value() == request {
                self.status.set(Status::Working(None));
            }
        };
        set_timeout(show_progress, QUIET_WORK);
        let listener = Rc::new(move |update: Update| match update {
            Update::Progress(stage, share) if matches!(*self.status.read_untracked(), Status::Working(_)) => {
                self.status.set(Status::Working(Some((stage, share))));
            }
            Update::Progress(..) => {}
            Update::Done(outcome) => {
                self.settle(Status::Done);
                done(outcome);
                address::release();
            }
            Update::Failed(cause) => self.settle(Status::Failed(cause)),
        });
        self.cancel();
        self.send(job, 0, listener);
    }

    fn engines(self) -> [Engine; 3] {
        let [first, second] = self.guests.get_value();
        [self.engine.get_value(), first, second]
    }

    /// `hops` says how often the job has been sent on.
    fn send(self, job: Job, hops: usize, listener: Rc<dyn Fn(Update)>) {
        self.engines()[hops].submit(job.clone(), move |update| match update {
            Update::Done(Outcome::Elsewhere(group, note)) => {
                self.send(job.clone().sent_on(group, note), hops + 1, listener.clone());
            }
            other => listener(other),
        });
    }

    fn cancel(self) {
        self.engines().iter().for_each(Engine::cancel);
    }

    fn settle(self, status: Status) {
        self.requests.update_value(|count| *count += 1);
        self.status.set(status);
    }

    pub fn stop(self) {
        self.cancel();
        self.settle(Status::Stopped);
    }

    pub fn is_loading(self) -> bool {
        self.engines().iter().any(|engine| engine.is_loading.get())
    }

    pub fn is_stale(self) -> bool {
        !matches!(*self.status.read(), Status::Done | Status::Started)
    }
}
