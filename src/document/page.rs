//! A page: sections of paragraphs, tables, drawings and controls.

use super::{Drawing, Inline, Place, Role, Term, Text, text};
use crate::link::Link;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Page {
    /// The problem as it was read.
    pub statement: Text,
    /// The first holds the answer.
    pub sections: Vec<Section>,
    pub stepper: Option<Stepper>,
    /// What could not be used of the link's view parameters.
    pub warnings: Vec<String>,
    /// Fields whose text played no part.
    pub unused_fields: Vec<String>,
    /// Where the link holds a question in words.
    pub reading: Option<Reading>,
    /// In practice: false from the first wrong answer or skip, and true at the end if there was none.
    pub went_right: Option<bool>,
    /// Whether its print takes far longer to make than it did.
    pub prints_slowly: bool,
}

/// What a question was taken to mean.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// The problem that is shown, as a link to its own tool. `None` for a part that is not answered.
    pub link: Option<Link>,
    /// Whether that link loses nothing of the question.
    pub is_whole: bool,
    /// The other readings, each with its label.
    pub others: Vec<(String, Link)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Section {
    /// Names the panel in links and files.
    pub id: String,
    pub title: Text,
    pub role: Role,
    /// That of its role, except in an embedded panel.
    pub place: Place,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Block {
    /// The answer in one sentence.
    Lead(Text),
    /// A part of a section.
    Heading(Text),
    /// A step that is a sentence rather than a row.
    Finding {
        text: Text,
        current: bool,
    },
    Paragraph(Text),
    /// Small print: a caption, or a note on how the input was read.
    Note(Text),
    /// What the later slides of a deck still need of the blocks above. Only a deck has any.
    Recap {
        text: Text,
        /// Otherwise the next heading ends it.
        lasting: bool,
    },
    /// Names with their values.
    Facts(Vec<(Text, Text)>),
    /// Short values that flow across the page.
    Values(Vec<Text>),
    Table(Table),
    Drawing(Drawing),
    Controls(Vec<Control>),
    /// The way through a long list, and which part of it is shown.
    Pager {
        previous: Option<Link>,
        next: Option<Link>,
        position: Text,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub title: Text,
    pub numeric: bool,
}

/// With fewer cells than there are columns, the last cell spans the rest.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub cells: Vec<Text>,
    /// Shared with the item of a drawing that shows the same thing.
    pub key: String,
    pub action: Option<Link>,
    /// What a student would hand in. Empty while the row is closed.
    pub working: Vec<Text>,
    /// What the working is for, where the first cell does not say it.
    pub title: Option<Text>,
    /// "x,m", where the row lifts the one root x mod p^m. Scripts find it as `data-lift`.
    pub lift: Option<String>,
    pub current: bool,
    /// Not yet reached by stepping: it keeps its room but is not shown.
    pub later: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Control {
    /// Disabled without an action.
    Button {
        label: Text,
        action: Option<Link>,
    },
    Switch {
        label: String,
        options: Vec<(Text, Link)>,
        chosen: usize,
    },
    /// A button that stays pressed.
    Toggle {
        label: Text,
        is_on: bool,
        action: Link,
    },
    Tick {
        label: Text,
        ticked: bool,
        action: Link,
    },
    /// Buttons that fold away under a name.
    Menu {
        label: String,
        options: Vec<(Text, Link)>,
    },
    Label(Text),
    Print(Text),
    Entry(Entry),
    /// Saves one of the problem's files.
    Download {
        label: Text,
        file: String,
    },
}

/// Sets the view parameter `name` to what is typed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub name: String,
    pub label: String,
    pub value: String,
    pub button: String,
    /// A further change to make at the same time.
    pub with: Link,
    /// Whether what is typed and not yet sent outlasts a change of the link.
    pub lasting: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stepper {
    pub label: Text,
    pub first: Link,
    pub previous: Option<Link>,
    pub next: Option<Link>,
    /// Leaves stepping. `None` while everything is shown.
    pub all: Option<Link>,
    /// Opens or closes the working of the current step.
    pub working: Option<Link>,
}

impl Page {
    /// The answer in one sentence.
    pub fn lead(&self) -> Option<&Text> {
        let blocks = &self.sections.first()?.blocks;
        blocks.iter().find_map(|block| if let Block::Lead(lead) = block { Some(lead) } else { None })
    }

    /// Puts a sentence at the head of the answer. The one that led it follows as a paragraph.
    pub fn lead_with(&mut self, lead: Text) {
        let blocks = &mut self.sections[0].blocks;
        if let Some(Block::Lead(own)) = blocks.first() {
            blocks[0] = Block::Paragraph(own.clone());
        }
        blocks.insert(0, Block::Lead(lead));
    }

    pub fn has_role(&self, role: Role) -> bool {
        self.sections.iter().any(|section| section.role == role)
    }

    /// Whether it has both a picture and a working.
    pub fn is_paired(&self) -> bool {
        [Place::Figure, Place::Steps]
            .iter()
            .all(|place| self.sections.iter().any(|section| section.place == *place))
    }

    /// Those of all the tables in one place.
    pub fn rows_at(&self, place: Place) -> impl Iterator<Item = &Row> {
        let blocks =
            self.sections.iter().filter(move |section| section.place == place).flat_map(|it| &it.blocks);
        blocks.flat_map(|block| if let Block::Table(table) = block { &table.rows[..] } else { &[] })
    }

    /// The link whose tool drew the page, if that is not the one that was asked.
    pub fn read_as(&self) -> Option<&Link> {
        self.reading.as_ref()?.link.as_ref()
    }
}

impl Block {
    /// The keyboard can scroll it only once it has the focus.
    pub fn may_scroll(&self) -> bool {
        match self {
            Self::Table(_) => true,
            Self::Lead(text) | Self::Paragraph(text) | Self::Note(text) | Self::Heading(text) => {
                text.has_matrix()
            }
            Self::Finding { text, .. } | Self::Recap { text, .. } => text.has_matrix(),
            Self::Facts(facts) => facts.iter().any(|(_, value)| value.has_matrix()),
            Self::Values(values) => values.iter().any(Text::has_matrix),
            Self::Drawing(_) | Self::Controls(_) | Self::Pager { .. } => false,
        }
    }

    /// What a file must keep of a pager, so that a part of a list is not taken for the whole.
    pub fn position(&self) -> Option<Text> {
        if let Self::Pager { position, .. } = self { Some(position.clone()) } else { None }
    }
}

impl Section {
    pub fn drawing(&self) -> Option<&Drawing> {
        self.blocks
            .iter()
            .find_map(|block| if let Block::Drawing(drawing) = block { Some(drawing) } else { None })
    }

    pub fn has_table(&self) -> bool {
        self.blocks.iter().any(|block| matches!(block, Block::Table(_)))
    }

    pub fn new(id: &str, title: impl Term, role: Role, blocks: Vec<Block>) -> Self {
        Self { id: id.to_owned(), title: title.to_text(), role, place: role.place(), blocks }
    }
}

impl Column {
    pub fn numbers(title: Text) -> Self {
        Self { title, numeric: true }
    }

    pub fn words(title: Text) -> Self {
        Self { title, numeric: false }
    }
}

impl Table {
    /// For a file, where a row's working stands apart from it.
    pub fn title_of(&self, row: &Row) -> Text {
        let column = &self.columns[0].title;
        let is_letter = matches!(column.0[..], [Inline::Math(_)]);
        let plain = || {
            text!(if is_letter { "$#column = #cell$" } else { "#column #cell" }, column, cell = row.cells[0])
        };
        text!("Working for #subject", subject = row.title.clone().unwrap_or_else(plain))
    }
}

impl Row {
    pub fn of(cells: Vec<Text>) -> Self {
        Self { cells, ..Self::default() }
    }

    /// The same for rows whose working ends in the same words, numbers aside. `None` while it is closed.
    pub fn kind_of_working(&self) -> Option<String> {
        let outcome = self.working.last()?.0.iter();
        let words = outcome
            .filter_map(|inline| if let Inline::Words(words) = inline { Some(&words[..]) } else { None });
        Some(words.flat_map(str::split_whitespace).take(4).collect())
    }
}

impl Control {
    pub fn button(label: impl Term, action: Option<Link>) -> Self {
        Self::Button { label: label.to_text(), action }
    }

    pub fn pager(previous: Option<Link>, next: Option<Link>, position: Text) -> Vec<Self> {
        vec![Self::button("Previous", previous), Self::button("Next", next), Self::Label(position)]
    }
}
