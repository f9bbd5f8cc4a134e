//! The p-adic tools and the codes.

use super::*;

#[test]
fn explanations() {
    let links = [
        "sqrt?a=-175/9&p=5&n=3&row=2",
        "sqrt?a=-7&p=2&n=3&row=1",
        "sqrt?a=12&p=2&n=3",
        "sqrt?a=10&p=5&n=3",
        "padic?x=9/10&p=5&order=low&row=1",
        "rational?digits=2.3(2)&p=5",
        "rational?digits=.01&p=5",
        "arithmetic?x=1/3&op=divide&y=2&p=5&row=2",
        "matrix?a=1/2 1;3 4&op=solve&b=1,2&row=1",
        "factor?f=3x^2-3&mod=25&row=2",
    ];
    let mut report = String::new();
    for link in links {
        let page = page(link);
        report += &format!("==== {}\n", plain::text(&page.statement));
        for section in
            page.sections.iter().filter(|section| ["answer", "start", "table"].contains(&section.id.as_str()))
        {
            report += &format!("-- {}\n{}\n", plain::text(&section.title), prose(&page, &section.id));
        }
    }
    insta::assert_snapshot!(report);
}

#[test]
fn refusals() {
    let links = [
        "solve?f=x&mod=(2^89-1)(2^107-1)-0",
        "solve?f=x&mod=2^(2^17)+1",
        "solv?f=x",
        "sqrt?a=x&p=5&n=3",
        "sqrt?a=2&p=15&n=3",
        "sqrt?a=2&p=1&n=3",
        "sqrt?a=2&p=5/2&n=3",
        "sqrt?a=2&p=7&n=0",
        "sqrt?a=2&p=2^127-1&n=100000",
        "sqrt?a=2&p=2^10001&n=1",
        "padic?x=1/0&p=5",
        "padic?x=&p=5",
        "padic?x=1,500&p=5",
        "padic?x=1/9^99999&p=5",
        "rational?digits=.27&p=5",
        "rational?digits=(13)2&p=5",
        "rational?digits=…32&p=5",
        "rational?digits=1.2.3&p=5",
        "rational?digits=.2(3&p=5",
        "rational?digits=.2()&p=5",
        "rational?digits=1212&p=13",
        "rational?digits=&p=5",
        "arithmetic?x=1&op=divide&y=0&p=5",
        "arithmetic?x=1&op=power&y=2&p=5",
        "matrix?a=",
        "matrix?a=1,2;3",
        "matrix?a=%092%0A3%094",
        "matrix?a=1,,2;3,4,5",
        "matrix?a=1 2 3;4 5 6",
        "matrix?a=1 2;2 4",
        "matrix?a=0 1;0 2",
        "matrix?a=1 2;3 x",
        "matrix?a=[[1,2],[3,4]",
        "matrix?a=(5),1;2,3",
        "matrix?a=01/02/2024",
        "matrix?a=1,5;2.5%0A1;2",
        "matrix?a=1 2;3 11&p=5",
        "matrix?a=1 2;3 4&op=solve&b=1 2 3",
        "matrix?a=1 2&op=product&b=1 2",
        "matrix?a=1/5&op=sum&b=1&p=5",
        "factor?f=4x&mod=4",
        "factor?f=x^2-1&mod=12",
        "factor?f=x^9999-1&mod=2^99999",
        "perfect?r=0..3&bits=9",
        "perfect?r=9..2&bits=9",
        "perfect?r=2..x&bits=9",
        "perfect?r=2&bits=2000",
    ];
    let describe = |link: &&str| {
        let refusal = Session::default()
            .page(&Link::parse(link).0)
            .err()
            .unwrap_or_else(|| panic!("{link} was accepted"));
        let repair = refusal.repair.map_or_else(String::new, |repair| format!(" [{repair}]"));
        format!(
            "{link}\n    {} {}..{}: {}{repair}\n",
            refusal.field, refusal.span.start, refusal.span.end, refusal.message
        )
    };
    insta::assert_snapshot!(links.iter().map(describe).collect::<String>());
}

#[test]
fn matrices_past_a_limit_are_refused() {
    let square = |order: usize, entry: &str| vec![vec![entry; order].join(" "); order].join(";");
    let cases = [
        (square(201, "1"), "the limit is 200 × 200"),
        ("1".repeat(2_000_001), "limit of 2,000,000 characters"),
        (square(30, "2^60000"), "limit of 33,554,432 bits"),
        (square(200, "2^600"), "limit of 512 MB"),
    ];
    for (matrix, cause) in cases {
        let message = Session::default().page(&Link::to("matrix").with("a", matrix)).unwrap_err().message;
        assert!(message.contains(cause), "{message}");
    }
    let (column, row) = (["2^60000"; 200].join(";"), ["2^60000"; 200].join(" "));
    let one_long_entry = square(200, "-1").replacen("-1", "2^60000/3^37000", 1);
    for (a, op, b) in [(column, "product", row), (one_long_entry, "sum", square(200, "1"))] {
        let link = Link::to("matrix").with("a", a).with("op", op).with("b", b);
        assert!(Session::default().page(&link).unwrap_err().message.contains("limit of 512 MB"), "{op}");
    }
}

#[test]
fn lus_figure_4() {
    let levels = rows(&page("factor?f=x^7-1&mod=2^8"), "table");
    assert_eq!(levels[2][1], "f_1 ≡ x − 1; f_2 ≡ x^3 + 3x^2 + 2x − 1; f_3 ≡ x^3 − 2x^2 − 3x − 1");
    assert_eq!(levels[7][1], "f_1 ≡ x − 1; f_2 ≡ x^3 + 91x^2 + 90x − 1; f_3 ≡ x^3 − 90x^2 − 91x − 1");
    assert!(prose(&page("factor?f=x^7-1&mod=2^9"), "table").contains("λ = …110100110 in base 2"));
}

#[test]
fn edge_cases_can_be_explored() {
    let links = [
        "sqrt?a=0&p=3&n=1",
        "sqrt?a=1&p=2&n=1",
        "sqrt?a=3^40&p=3&n=5",
        "sqrt?a=2&p=2^127-1&n=30",
        "padic?x=0&p=2",
        "padic?x=-7^90/11&p=7",
        "padic?x=3/2^40&p=2",
        "padic?x=1/3&p=2^89-1",
        "rational?digits=0&p=2",
        "rational?digits=(0)&p=2",
        "rational?digits=1(2.3)&p=5",
        "arithmetic?x=0&op=multiply&y=0&p=2",
        "arithmetic?x=1/50&op=subtract&y=1/50&p=5",
        "arithmetic?x=0&op=divide&y=25&p=5",
        "matrix?a=7",
        "matrix?a=1 0;0 1&op=solve&b=0 0",
        "matrix?a=0&op=product&b=0",
        "matrix?a=9^40 1 2 3 4;0 1 0 0 0;0 0 1 0 0;0 0 0 1 0;5 0 0 0 1",
        "factor?f=3&mod=4",
        "factor?f=x-1&mod=2",
        "factor?f=x^8-1&mod=2",
        "factor?f=x^6-1&mod=(2^61-1)^2",
        "factor?f=x^63-1&mod=2^70",
        "perfect?r=1&bits=1",
        "perfect?r=40&bits=3",
    ];
    for link in links {
        for mode in ["", "&practice=1", "&view=present&step=0", "&view=embed"] {
            explore(&Link::parse(&format!("{link}{mode}")).0, 8);
        }
    }
}

#[test]
fn each_exercise_under_a_box_is_answered() {
    for tool in Tool::ALL {
        for text in tool.spec().exercises {
            let page = Session::default().page(&tool.asking(text));
            assert!(page.as_ref().is_ok_and(|page| page.lead().is_some()), "{text}: {page:?}");
        }
    }
}

#[test]
fn small_factors_are_found_as_a_pencil_would() {
    let working =
        |link: &&str| format!("{link}\n{}\n\n", prose(&page(&format!("factor?f={link}&row=1")), "table"));
    let links = [
        "x^7-1&mod=4",
        "x^4+4x^3+x-1&mod=9",
        "2x^4-2x^2&mod=25",
        "x^4+x+1&mod=4",
        "x^4+1&mod=49",
        "x^3+2x+3&mod=5",
        "x^4+x^2+1&mod=2",
    ];
    insta::assert_snapshot!(links.iter().map(working).collect::<String>());
}

#[test]
fn matrices_keep_the_letters_of_an_exercise() {
    let (one, two) = ("matrix?a=1/2 3; 1 11", "matrix?a=1/2 3; 1 11&b=0 1; 1 9&op=");
    let inverses = ["", "&mod=7", "&mod=7&method=rows", "&mod=7^3"].map(|rest| (format!("{one}{rest}"), "J"));
    let others =
        ["sum", "product&row=1", "difference&mod=7", "product&mod=7"].map(|op| (format!("{two}{op}"), "JV"));
    let said = |link: &str| {
        let page = page(link);
        let sections = page.sections.iter().map(|section| prose(&page, &section.id));
        [plain::text(&page.statement)].into_iter().chain(sections).collect::<Vec<_>>().join("\n")
    };
    for (link, names) in inverses.into_iter().chain(others) {
        let renamed = said(&format!("{link}&names={names}"));
        assert_eq!(renamed.replace('J', "A").replace('V', "B"), said(&link));
        // A sentence may start with the article.
        let mut sentences = renamed.lines().flat_map(|line| line.split(". "));
        assert_eq!(sentences.find(|it| it.chars().skip(1).any(|sign| "AB".contains(sign))), None, "{link}");
    }
    // The exact working has a C of its own.
    assert_eq!(said(&format!("{one}&names=C")), said(one));
}
