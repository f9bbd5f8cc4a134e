//! What a section is for. Layout, practice, slides and files read this, and never a section's name.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Role {
    Answer,
    /// The list of a question's problems, of which the page shows one.
    Contents,
    /// The question that is put to a student.
    Practice,
    /// Where a student's own answer is marked.
    Check,
    /// How the problem falls into parts, and what each part gives.
    Parts,
    /// How the parts are put together.
    Joining,
    /// A picture that grows with the steps.
    Figure,
    /// Such a picture that the working never refers to.
    Illustration,
    /// A picture of the finished result.
    Overview,
    /// What is said of the selected part of the figure.
    Inspector,
    /// What the first step starts from.
    Setup,
    /// The steps.
    Working,
    /// Steps in sentences and several tables, which cut themselves to fit a slide or an exercise.
    WholeWorking,
    /// The same steps for a further root.
    ParallelWorking,
    /// What stands among the steps without being one, and may give their result away.
    Commentary,
    /// Further reading below the steps.
    Background,
    /// Further reading that would only distract in work that is handed in.
    Aside,
    /// Controls, which have nothing to say on paper.
    Workbench,
}

/// Where there is room, a figure stands beside the steps that it illustrates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Place {
    Above,
    Figure,
    Steps,
    Below,
}

/// When a slide shows a section.
#[derive(Clone, Copy, PartialEq)]
pub enum OnSlide {
    Never,
    /// Whole, and throughout.
    Whole,
    /// Its picture, or its last few rows.
    Trimmed,
    /// Its first sentence, with the last step.
    Last,
}

/// The parts of a deck, in their order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum DeckPart {
    Givens,
    Working,
    Sequel,
    Picture,
    Answer,
}

impl Role {
    pub fn place(self) -> Place {
        match self {
            Self::Answer | Self::Practice | Self::Check | Self::Contents => Place::Above,
            Self::Parts | Self::Joining => Place::Steps,
            Self::Figure | Self::Illustration | Self::Overview | Self::Inspector => Place::Figure,
            Self::Setup | Self::Working | Self::ParallelWorking | Self::Commentary | Self::WholeWorking => {
                Place::Steps
            }
            Self::Background | Self::Aside | Self::Workbench => Place::Below,
        }
    }

    /// Whether it can be seen by a student who is still practising.
    pub fn keeps_secrets(self) -> bool {
        match self {
            Self::Practice | Self::Figure | Self::Setup | Self::Working | Self::ParallelWorking => true,
            Self::WholeWorking | Self::Check | Self::Illustration => true,
            Self::Answer | Self::Parts | Self::Joining | Self::Overview | Self::Inspector => false,
            Self::Commentary | Self::Background | Self::Aside | Self::Workbench | Self::Contents => false,
        }
    }

    pub fn on_slide(self) -> OnSlide {
        match self {
            Self::Answer => OnSlide::Last,
            Self::Practice | Self::WholeWorking => OnSlide::Whole,
            Self::Figure | Self::Illustration | Self::Overview | Self::Working => OnSlide::Trimmed,
            Self::Parts | Self::Joining | Self::Setup | Self::ParallelWorking => OnSlide::Never,
            Self::Commentary | Self::Background | Self::Workbench => OnSlide::Never,
            Self::Check | Self::Inspector | Self::Aside | Self::Contents => OnSlide::Never,
        }
    }

    /// Where a deck has it. A picture shows results, so it comes after the working that finds them.
    pub fn in_deck(self) -> Option<DeckPart> {
        match self {
            Self::Setup => Some(DeckPart::Givens),
            Self::Working | Self::WholeWorking => Some(DeckPart::Working),
            Self::Commentary | Self::Parts | Self::Joining => Some(DeckPart::Sequel),
            Self::Figure | Self::Illustration => Some(DeckPart::Picture),
            Self::Answer => Some(DeckPart::Answer),
            Self::Practice | Self::Check | Self::Inspector | Self::Overview | Self::ParallelWorking => None,
            Self::Background | Self::Aside | Self::Workbench | Self::Contents => None,
        }
    }

    /// Whether it belongs in a print of the whole page.
    pub fn is_on_paper(self) -> bool {
        match self {
            Self::Answer | Self::Parts | Self::Joining | Self::Figure | Self::Overview | Self::Setup => true,
            Self::Working | Self::ParallelWorking | Self::Commentary | Self::Background => true,
            Self::WholeWorking | Self::Illustration | Self::Contents => true,
            Self::Practice | Self::Workbench | Self::Check | Self::Inspector | Self::Aside => false,
        }
    }

    /// Whether it belongs in the whole page as LaTeX or Markdown.
    pub fn is_handed_in(self) -> bool {
        self.is_on_paper() && !matches!(self, Self::Illustration | Self::Contents)
    }

    /// Whether the worked key of a sheet holds it.
    pub fn is_in_worked_key(self) -> bool {
        self.is_handed_in() && matches!(self.place(), Place::Above | Place::Steps)
    }

    /// Whether a worksheet's key holds it.
    pub fn is_in_key(self) -> bool {
        match self {
            Self::Answer | Self::Parts | Self::Working | Self::WholeWorking => true,
            Self::Check | Self::Inspector | Self::Illustration | Self::Contents => false,
            Self::Practice | Self::Joining | Self::Figure | Self::Overview | Self::Setup => false,
            Self::ParallelWorking | Self::Commentary | Self::Background | Self::Aside | Self::Workbench => {
                false
            }
        }
    }
}
