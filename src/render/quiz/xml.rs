//! quick-xml, writing to memory, where nothing can fail. It escapes all text, so no CDATA section is needed.

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesEnd, BytesStart, BytesText, Event};

type Attributes<'a> = &'a [(&'a str, &'a str)];

pub struct Xml(Writer<Vec<u8>>);

impl Xml {
    pub fn document(root: &str, attributes: Attributes, content: impl FnOnce(&mut Self)) -> String {
        let mut xml = Self(Writer::new_with_indent(Vec::new(), ' ', 1));
        xml.write(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)));
        xml.element(root, attributes, content);
        String::from_utf8(xml.0.into_inner()).expect("only text was written") + "\n"
    }

    fn write(&mut self, event: Event) {
        self.0.write_event(event).expect("memory can be written");
    }

    fn start(name: &str, attributes: Attributes) -> BytesStart<'static> {
        BytesStart::new(name.to_owned()).with_attributes(attributes.iter().copied())
    }

    pub fn element(&mut self, name: &str, attributes: Attributes, content: impl FnOnce(&mut Self)) {
        self.write(Event::Start(Self::start(name, attributes)));
        content(self);
        self.write(Event::End(BytesEnd::new(name)));
    }

    pub fn empty(&mut self, name: &str, attributes: Attributes) {
        self.write(Event::Empty(Self::start(name, attributes)));
    }

    pub fn text(&mut self, name: &str, attributes: Attributes, text: &str) {
        self.element(name, attributes, |xml| xml.write(Event::Text(BytesText::new(text))));
    }
}
