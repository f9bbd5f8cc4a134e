//! A content package with one assessment, after the IMS QTI 1.2 ASI XML binding. The metadata that names the type of
//! a question, and the file of the quiz's settings, are Canvas's additions.

use super::html;
use super::xml::Xml;
use crate::document::{Quiz, QuizItem};
use rawzip::ZipArchiveWriter;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Write;

const RESPONSE: &str = "response1";
const FEEDBACK: &str = "general_fb";

/// Canvas overwrites a quiz that has the same identifier, so that is made from `source`, which tells sheets apart.
pub fn package(quiz: Quiz, source: &str) -> Vec<u8> {
    let mut hasher = DefaultHasher::new();
    source.hash(&mut hasher);
    let id = format!("hensel{:016x}", hasher.finish());
    let [questions, settings] = [format!("{id}/{id}.xml"), format!("{id}/assessment_meta.xml")];
    let files = [
        ("imsmanifest.xml", manifest(&id, &questions, &settings)),
        (settings.as_str(), quiz_settings(&id, &quiz)),
        (questions.as_str(), assessment(&id, quiz)),
    ];
    zipped(&files).expect("memory can be written")
}

fn zipped(files: &[(&str, String)]) -> Result<Vec<u8>, rawzip::Error> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for (name, text) in files {
        let (mut entry, config) = archive.new_file(*name).start()?;
        let mut writer = config.wrap(&mut entry);
        writer.write_all(text.as_bytes())?;
        let (_, descriptor) = writer.finish()?;
        entry.finish(descriptor)?;
    }
    archive.finish()
}

fn manifest(id: &str, questions: &str, settings: &str) -> String {
    let [own_id, settings_id] = ["manifest", "settings"].map(|part| format!("{id}_{part}"));
    let namespace = ("xmlns", "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1");
    Xml::document("manifest", &[("identifier", &own_id), namespace], |xml| {
        xml.element("metadata", &[], |xml| {
            xml.text("schema", &[], "IMS Content");
            xml.text("schemaversion", &[], "1.1.3");
        });
        xml.empty("organizations", &[]);
        xml.element("resources", &[], |xml| {
            xml.element("resource", &[("identifier", id), ("type", "imsqti_xmlv1p2")], |xml| {
                xml.empty("file", &[("href", questions)]);
                xml.empty("dependency", &[("identifierref", &settings_id)]);
            });
            let kind = ("type", "associatedcontent/imscc_xmlv1p1/learning-application-resource");
            xml.element("resource", &[("identifier", &settings_id), kind, ("href", settings)], |xml| {
                xml.empty("file", &[("href", settings)]);
            });
        });
    })
}

fn quiz_settings(id: &str, Quiz { title, places }: &Quiz) -> String {
    let namespace = ("xmlns", "http://canvas.instructure.com/xsd/cccv1p0");
    Xml::document("quiz", &[("identifier", id), namespace], |xml| {
        xml.text("title", &[], title);
        xml.text("description", &[], "<p>Each question says in what form to give its answer.</p>");
        xml.text("quiz_type", &[], "assignment");
        xml.text("points_possible", &[], &places.len().to_string());
    })
}

/// Each place on the sheet is a section, of which a student gets one item.
fn assessment(id: &str, Quiz { title, places }: Quiz) -> String {
    let namespace = ("xmlns", "http://www.imsglobal.org/xsd/ims_qtiasiv1p2");
    Xml::document("questestinterop", &[namespace], |xml| {
        xml.element("assessment", &[("ident", id), ("title", &title)], |xml| {
            xml.element("section", &[("ident", "root_section")], |xml| {
                for (number, items) in (1..).zip(places) {
                    section(xml, &format!("{id}_{number}"), &format!("Problem {number}"), items);
                }
            });
        });
    })
}

fn section(xml: &mut Xml, id: &str, title: &str, items: impl Iterator<Item = QuizItem>) {
    xml.element("section", &[("ident", id), ("title", title)], |xml| {
        xml.element("selection_ordering", &[], |xml| {
            xml.element("selection", &[], |xml| {
                xml.text("selection_number", &[], "1");
                xml.element("selection_extension", &[], |xml| xml.text("points_per_item", &[], "1"));
            });
        });
        (1..).zip(items).for_each(|(number, each)| item(xml, &format!("{id}_{number}"), &each));
    });
}

fn material(xml: &mut Xml, html: &str) {
    xml.element("material", &[], |xml| xml.text("mattext", &[("texttype", "text/html")], html));
}

fn item(xml: &mut Xml, id: &str, QuizItem { name, question, accepted, working }: &QuizItem) {
    let kind = if accepted.is_empty() { "essay_question" } else { "short_answer_question" };
    xml.element("item", &[("ident", id), ("title", name)], |xml| {
        xml.element("itemmetadata", &[], |xml| {
            xml.element("qtimetadata", &[], |xml| {
                for (label, entry) in [("question_type", kind), ("points_possible", "1")] {
                    xml.element("qtimetadatafield", &[], |xml| {
                        xml.text("fieldlabel", &[], label);
                        xml.text("fieldentry", &[], entry);
                    });
                }
            });
        });
        xml.element("presentation", &[], |xml| {
            material(xml, &html::portable(question));
            xml.element("response_str", &[("ident", RESPONSE), ("rcardinality", "Single")], |xml| {
                xml.element("render_fib", &[], |xml| {
                    xml.empty("response_label", &[("ident", "answer1"), ("rshuffle", "No")]);
                });
            });
        });
        xml.element("resprocessing", &[], |xml| marking(xml, accepted));
        xml.element("itemfeedback", &[("ident", FEEDBACK)], |xml| {
            xml.element("flow_mat", &[], |xml| material(xml, &html::blocks(working)));
        });
    });
}

/// The tests within one condition must all hold, so each spelling has a condition of its own.
fn marking(xml: &mut Xml, accepted: &[String]) {
    let score = [("maxvalue", "100"), ("minvalue", "0"), ("varname", "SCORE"), ("vartype", "Decimal")];
    xml.element("outcomes", &[], |xml| xml.empty("decvar", &score));
    xml.element("respcondition", &[("continue", "Yes")], |xml| {
        xml.element("conditionvar", &[], |xml| xml.empty("other", &[]));
        xml.empty("displayfeedback", &[("feedbacktype", "Response"), ("linkrefid", FEEDBACK)]);
    });
    for answer in accepted {
        xml.element("respcondition", &[("continue", "No")], |xml| {
            xml.element("conditionvar", &[], |xml| xml.text("varequal", &[("respident", RESPONSE)], answer));
            xml.text("setvar", &[("action", "Set"), ("varname", "SCORE")], "100");
        });
    }
}
