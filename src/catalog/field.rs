//! A field of a tool's form.

#[derive(Debug, PartialEq)]
pub struct FieldSpec {
    pub name: &'static str,
    pub label: &'static str,
    pub placeholder: &'static str,
    pub kind: FieldKind,
    /// The field is shown only once this choice has left its first option.
    pub needs: Option<&'static str>,
    /// The field is shown only while this other one is blank.
    pub unless: Option<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FieldKind {
    Short,
    Long,
    Lines,
    /// Values with their labels.
    Choice(&'static [(&'static str, &'static str)]),
}

impl FieldSpec {
    pub const PRIME: Self = Self::short("p", "Prime p", "5");
    pub const BASE: Self = Self::short("p", "Base p", "5");

    pub const fn short(name: &'static str, label: &'static str, placeholder: &'static str) -> Self {
        Self { name, label, placeholder, kind: FieldKind::Short, needs: None, unless: None }
    }

    pub const fn long(name: &'static str, label: &'static str, placeholder: &'static str) -> Self {
        Self { kind: FieldKind::Long, ..Self::short(name, label, placeholder) }
    }

    pub const fn choice(
        name: &'static str,
        label: &'static str,
        options: &'static [(&'static str, &'static str)],
    ) -> Self {
        Self { kind: FieldKind::Choice(options), ..Self::short(name, label, "") }
    }
}
