use super::*;
use crate::render::csv;
use crate::tools::export;

fn file(link: &str, name: &str) -> String {
    export::file(&mut Session::default(), &Link::parse(link).0, name).unwrap()
}

#[test]
fn typed_text_stays_text_in_every_format() {
    let link = "sqrt?a=-1&p=5&n=2&primes=\\input";
    assert!(file(link, "lang.tex").contains("``\\textbackslash{}input''"));
    assert!(file(link, "lang.md").contains("“\\\\input”"));
    let page = page("factor?f=x^3-1&mod=11&message=\"><b>");
    assert!(prose(&page, "try").contains("“\"><b>”"), "{}", prose(&page, "try"));
    assert!(markup(&page).all(|block| !block.contains("<b>")));
}

#[test]
fn a_spreadsheet_gets_numbers_or_text_and_never_a_formula() {
    let row = ["−12", "0", "1234567890123456", "007", "1/2", "=1+1", "-x", "@a", "say \"no\"", ""]
        .map(String::from)
        .to_vec();
    let expected = "\u{feff}-12,0,\"~1234567890123456\",\"~007\",\"~1/2\",\"~=1+1\",\"~-x\",\"~@a\",\"say \
                    \"\"no\"\"\",\r\n";
    assert_eq!(csv::file(&[row]), expected.replace('~', "\u{2060}"));
}

#[test]
fn a_saved_result_can_be_pasted_back() {
    let inverse = Link::to("matrix").with("a", file("matrix?a=1 5 2;1 1 7;0 8 2", "result.csv"));
    assert!(crate::run(&inverse.to_string()).contains(r#"[["1","5","2"],["1","1","7"],["0","8","2"]]"#));
}

#[test]
fn a_file_that_holds_part_of_a_table_says_so() {
    let link = "padic?x=1/1009&p=11";
    assert!(
        ["table.csv", "table.md", "table.tex"]
            .iter()
            .all(|name| file(link, name).replace('$', "").contains("Shown: 1 to 100 of 1009"))
    );
    assert!(file("sqrt?a=-1&p=5&n=2000", "b-file-x1.txt").ends_with("more than 1000 digits.\n"));
}

#[test]
fn every_row_of_a_csv_file_has_the_same_number_of_fields() {
    let fields =
        |line: &str| line.split('"').step_by(2).map(|bare| bare.matches(',').count()).sum::<usize>() + 1;
    let examples =
        Tool::ALL.iter().flat_map(|tool| tool.spec().examples.iter().map(|example| tool.example(example)));
    let mut files = 0;
    for link in examples.map(|link| link.to_string()).filter(|link| !link.contains("100000")) {
        for section in page(&link).sections.iter().filter(|section| section.has_table()) {
            let csv = file(&link, &format!("{}.csv", section.id));
            let widths: Vec<usize> = csv.split_terminator("\r\n").map(fields).collect();
            assert!(widths.iter().all(|width| *width == widths[0]), "{link} {}: {widths:?}", section.id);
            files += 1;
        }
    }
    assert!(files > 50);
}

#[test]
fn a_document_has_nothing_that_is_meant_for_the_screen() {
    let links = [
        "solve?f=Solve X^100 + x = 2 (mod 7)&mod=3",
        "rational?digits=313132&p=5",
        "roots?f=x^2-5&p=11&primes=2..7",
        "factor?f=x^7-1&mod=4",
        "perfect?r=2..3&bits=8",
    ];
    for (link, name) in links.iter().flat_map(|link| [(link, "page.md"), (link, "page.tex")]) {
        let written = file(link, name);
        let unwanted = [
            ".;",
            "Set aside",
            "modulus field",
            "Capital",
            "Expand it",
            "more digits",
            "its tree",
            "\n\n\n",
            "|  |\n| -",
        ];
        assert_eq!(unwanted.iter().find(|words| written.contains(*words)), None, "{link}");
        assert!(!written.contains("{\\small \\par}"), "{link}");
    }
}

#[test]
fn a_document_has_a_picture_only_if_its_working_refers_to_it() {
    let has_picture = |link: &str, name: &str| file(link, name).contains("tikzpicture");
    assert!(!has_picture("solve?f=x^2+1&mod=25", "page.tex") && !has_picture("padic?x=1/3&p=5", "page.tex"));
    assert!(has_picture("solve?f=x^2+1&mod=25", "page.slides.tex"));
    assert!(has_picture("solve?f=x^2+1&mod=25&method=digits", "page.tex"));
    assert!(has_picture("roots?f=x^2-3&p=3", "page.tex"));
    let markdown = file("roots?f=x^2-3&p=3", "page.md");
    assert!(markdown.contains("Eisenstein") && !markdown.contains("bold line"));
}

#[test]
fn latex_gives_the_numbers_of_an_answer_whole() {
    let digits = |link: &str| file(link, "answer.tex").replace("\\allowbreak ", "");
    let long = big(3).pow(70).to_string();
    assert!(digits("factor?f=x+3^70&mod=2^200").contains(&long));
    assert!(digits("matrix?a=3^70").contains(&long));
}

#[test]
fn latex_breaks_a_list_between_its_points() {
    let source = file("several?f=x^2+y^2=1&mod=9", "page.tex");
    assert!(source.contains("(0,1),\\allowbreak (0,8),\\allowbreak (1,0)"), "{source}");
}
