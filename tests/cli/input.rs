//! What programs, sites and terminals print, given to the command.

use crate::common::judge;
use std::process::Command;

const PELL: [u32; 10] = [1, 2, 5, 12, 29, 70, 169, 408, 985, 2378];

/// The exit status, standard output and standard error.
fn linrec(arguments: &str, input: impl AsRef<[u8]>) -> (i32, String, String) {
    let output = judge::run(Command::new(env!("CARGO_BIN_EXE_linrec")).args(arguments.split(' ')), input.as_ref());
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, err)
}

/// Fills in the terms: `<, >` joins them by `, `, and `«I: T\n»` repeats for each, with I from `first`.
fn filled(template: &str, first: usize) -> String {
    let mut text = template.to_owned();
    for separator in [" ", ", ", ",", "\n", ",\n"] {
        text = text.replace(&format!("<{separator}>"), &PELL.map(|term| term.to_string()).join(separator));
    }
    let [before, row, after] = text.split(['«', '»']).collect::<Vec<_>>()[..] else { return text };
    let fill = |(term, i): (&u32, usize)| row.replace('I', &i.to_string()).replace('T', &term.to_string());
    before.to_owned() + &String::from_iter(PELL.iter().zip(first..).map(fill)) + after
}

/// Each paste must give all ten terms from this index on, and the one after them.
fn assert_read(first: usize, templates: &[&str]) {
    let mut misses = vec![];
    for text in templates.iter().map(|template| filled(template, first)) {
        let (status, out, err) = linrec(&format!("nth {first} --count 11"), &text);
        if status != 0 || out != filled("<\n>\n5741\n", 0) {
            misses.push(format!("{text}\n=> {out:?} {err}"));
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
fn r_matlab_and_julia() {
    assert_read(
        0,
        &[
            " [1] < >\n",
            "> pell(10)\n [1] 1 2 5 12 29 70\n [7] 169 408 985 2378\n> ",
            "«[1] T\n»",
            "«[1] I T\n»",
            "x <- pell(10)\nx\n##  [1] 1 2 5 12 29 70 169 408 985\n## [10] 2378\n",
            "#> [1] \"1\" \"2\" \"5\" \"12\" \"29\"\n#> [6] \"70\" \"169\" \"408\" \"985\" \"2378\"",
            "Big Integer ('bigz') object of length 10:\n [1] < >",
            "x <- c(<, >)",
            ">> pell(10)\n\nans =\n\n  Columns 1 through 9\n\n  1 2 5 12 29 70 169 408 985\n\n  Column 10\n\n  2378\n\n>> ",
            "octave:1> a\na =\n\n Columns 1 through 8:\n\n 1 2 5 12 29 70 169 408\n\n Columns 9 and 10:\n\n 985 2378\n",
            "a =\n\n  1×10 int64 row vector\n\n  < >\n",
            "julia> pell.(1:10)\n10-element Vector{BigInt}:\n<\n>\n\njulia> ",
            "1×10 Matrix{Int64}:\n < >",
            "BigInt[<, >]",
            "Rational{Int64}[«T//1, »]",
        ],
    );
    assert_read(1, &["      [,1]\n«[I,] T\n»", "«[I] T\n»"]);
}

#[test]
fn python_and_its_libraries() {
    assert_read(
        0,
        &[
            ">>> [pell(i) for i in range(10)]\n[<, >]\n>>> ",
            ">>> [n*(n+1)//2 for n in range(10)]\n[<, >]",
            ">>> guess([<, >], mod=7)",
            "In [3]: pell(10)\nOut[3]: \n[<,\n>]\n\nIn [4]: ",
            "Out[3]: array([1, 2, 5, 12, 29, 70,\n  169, 408, 985, 2378], shape=(10,), dtype=object)",
            "[«T. »]",
            "[np.int64(1), np.int64(2), np.int64(5), np.int64(12), np.int64(29), np.int64(70),\n \
         np.int64(169), np.int64(408), np.int64(985), np.int64(2378)]\nTime: 3 ms",
            "deque([<, >], maxlen=10)",
            "Out[2]: {«I: T, »}",
            "defaultdict(<class 'int'>, {«I: T, »})",
            "«I    T\n»Name: ways, dtype: int64\n",
            "shape: (10, 2)\n┌───┬───┐\n│ n ┆ a │\n│ i64 ┆ i64 │\n╞═══╪═══╡\n«│ I ┆ T │\n»└───┴───┘\n",
            "Matrix([\n«[T],\n»])",
        ],
    );
}

#[test]
fn computer_algebra() {
    assert_read(
        0,
        &[
            "In[1]:= Table[f[n], {n, 0, 9}]\n\nOut[1]= {<, >}",
            "In[2]:= FindSequenceFunction[{<, >}, n]",
            "(* {<, >} *)",
            "{<, >} (* up to n = 9 *)",
            "{1, 2, 5, 12, 29, 70, 169, 408, 9\\\n85,\n2378}",
            "> seq(f(n), n=0..9);\n   <, >\n",
            "L := [<, >];",
            "<, >          (1)",
            "? vector(10, n, f(n))\ntime = 1 ms.\n%1 = [<, >]~\n? ",
            "sage: [f(n) for n in range(10)]\n[<, >]",
            "sage: C.guess([<, >])",
            "<, >, \\ldots",
        ],
    );
}

#[test]
fn programs_and_debuggers() {
    assert_read(
        0,
        &[
            "Enter n: 10\n< >",
            "n = 10\n\n<\n>",
            "10\n< >",
            "1 2 5 12\n29 70 169 408\n985 2378",
            "1 2 5 12 29\n70 169 408\n985 2378",
            "The terms are 1, 2, 5, 12, 29,\n70, 169, 408, 985, 2378.",
            "/*\n< >\n*/",
            "«For n = I there are T ways\n»",
            "First 10 terms: < >",
            "Case #1: < >",
            "a(0..9) = <, >",
            "ways,<,>",
            "Area in m²\n< >",
            "2-D walks of length 2n\n<\n>",
            "«factorial(I) = T\n»",
            "Sequence 2: < >",
            "10\n«dp[I] = T\n»",
            "k = 3: < >",
            "«dp[I] = T (mod 10007)\n»",
            "«n=I ans=T, »\nTime: 3 ms",
            "«I) T\n»",
            "«- T\n»",
            "«[src/main.rs:4:9] dp[i] = T\n»",
            "[«Some(T), »]",
            "{\n \"name\": \"a) tilings [[draft\",\n \"terms\": [\n<,\n>\n ]\n}",
            "{\n \"name\": \"tilings\",\n \"terms\": [\n<,\n>\n ],\n \"url\": \"https://oeis.org\"\n}",
            "[\n«  {\n    \"n\": I,\n    \"ways\": T\n  },\n»]",
            "[«Mint { value: T }, »]",
            "std::array<long long, 10> dp{<, >};",
            "(gdb) p dp\n$1 = std::vector of length 10, capacity 16 = {<, >}",
            "jshell> pell(10)\n$2 ==> long[10] { <, > }",
            " n | a\n---+---\n«I | T\n»(10 rows)",
            "Report\n\"\"\nways\n<\n>",
            "n,ways\n«I,T\n»Total,4059\n",
        ],
    );
}

#[test]
fn shells_and_editors() {
    assert_read(
        0,
        &[
            "<\n>\nTime: 0.42 s\n",
            "me@box:~/dp$ time ./a.out 1\n<\n>\n\nreal\t0m0.012s\nuser\t0m0.008s\nsys\t0m0.004s\nme@box:~/dp$ ",
            "< >\n./a.out  0.01s user 0.00s system 90% cpu 0.012 total",
            "< > me@box:~/dp$ ",
            "< > %",
            "PS C:\\dp> .\\a.exe 1\r\n< >\r\nPS C:\\dp> ",
            "   Compiling dp v0.1.0 (/dp)\n    Finished `dev` profile in 0.52s\n     Running `target/debug/dp`\n< >",
            "< >\nProcess finished with exit code 0\n",
            "<\n>\n\nProcess finished with exit code 0\n",
            "< >\nTime: 3m",
            "< >\n[Finished in 412ms]",
            "< >\nProcess returned 0 (0x0)   execution time : 0.012 s\nPress any key to continue.",
            "< >\n--------------------------------\nProcess exited after 0.02 seconds with return value 0\n请按任意键继续. . .",
            "< >\n=====\nUsed: 15 ms, 0 KB",
        ],
    );
}

#[test]
fn oeis_entries() {
    assert_read(
        1,
        &[
            "%I A000000 M0000 #12 Jan 01 2020\n%S A000000 1,2,5,12,29,70,\n%T A000000 169,408,985,2378\n\
         %N A000000 Walks on a 2 X n strip.\n%e A000000 1, 2, 3, 4\n%O A000000 1,2\n",
            "%I #12\n%S <,>\n%N Walks.\n%O 1,2\n",
            "A000000\tWalks on a 2 X n strip.\n(Formerly M0000)\n777\n<, > (list; graph; refs; listen)\nOFFSET\t\n1,2\n\
         COMMENTS\nSee 3, 4, 5.",
            "Walks.\n12\n1, 2, 5, 12, 29,\n70, 169, 408, 985, 2378\n(list; graph; refs)\nOFFSET 1,2\n",
            "<, >\nOffset: 1\n",
            "offset = 1\n<\n>",
            "<, > (offset 1)",
            r#"{"terms": [<,>], "offset": 1}"#,
        ],
    );
}

#[test]
fn terms_that_could_pass_for_something_else() {
    for (text, index, wanted) in [
        ("«a(I) = - T\n»", 10, "-5741"),
        ("«dp[I] = 7\n»", 100, "7"),
        ("«k=3 ans=T\n»", 10, "5741"),
        ("1//2, 1//4, 1//8, 1//16, 1//32", 5, "1/64"),
    ] {
        let (status, out, err) = linrec(&format!("nth {index}"), filled(text, 0));
        assert_eq!((status, out.trim()), (0, wanted), "{text}: {err}");
    }
}

#[test]
fn two_readings_are_both_named() {
    let mut misses = vec![];
    for (text, named) in [
        ("Enter k: 3\n<\n>", "could be a title, or hold the first term"),
        ("ways: <\n>", "could be a title, or hold the first term"),
        ("count: <\n>", "could be a title, or hold the first term"),
        ("Enter n: «I T\n»", "could be a title, or hold the first term"),
        ("1 way found\n2 ways found\n4 ways found\n8 ways found", "could be a title"),
        ("Start at 1\nthen 2\nthen 4\nthen 8\nthen 16", "could be a title"),
        ("<\n>\n12 ms", "could be a footer, or hold the last term"),
        ("<\n>\nThe answer for n = 10 is 7", "could be a footer, or hold the last term"),
        ("The terms are 0,\n<, >", "could be a title, or hold the first term"),
        ("a(1..10) = <, >", "give that index with --offset"),
        ("a(1), ..., a(10) = [<, >]", "give that index with --offset"),
        ("dp: x, <, >", "`x` is not a number"),
        ("?, <, >", "`?` is not a number"),
        ("ans0,<,>", "could be a label, or end with the first term"),
        ("[<, >].reverse()", "--run"),
        ("[«I T\n»]", "could be a row of a table"),
        ("«dp[I] = -\n»", "an index with no term"),
        ("< > × 10^3", "`10^3` is not a number"),
        ("< > 57O1", "`57O1` is not a number"),
        ("«a(I)=T, »a(10)=5q", "`5q`"),
        ("10\n<\n>", "could give the number of terms, or start them"),
        ("9\n<\n>", "could give the number of terms"),
        ("9\n< >", "could give the number of terms"),
        ("n = 10 < >", "could give the number of terms"),
        ("10 998244353\n< >", "could go on with the line above, or be a list of its own"),
        ("< >\n1 3 9", "could go on with the line above, or be a list of its own"),
        ("1 1 1 1 1 1\n1 1 1 1\n1 1 1", "line 2: `1 1 1 1` could go on"),
        ("«a(I) = -(T)\n»", "part of the term"),
        ("«I - T\n»", "part of the term"),
        ("1 / 2, 2 / 3, 3 / 4", "part of the term"),
        ("- 1 2 4 8", "could be a dash, or the first term's sign"),
        ("n,count\n«I,\n»", "could be an index with no term, or a term"),
        ("ways\n\"\"\n<\n>", "a term is missing"),
        ("1 2\n5 12", "could be an index and a term, or two terms"),
        ("ways,n\n«T,I\n»", "if the other column is the index, put it first"),
        ("10 0\n20 1\n30 2\n40 3", "could have its index first, or second"),
        ("foo=5 bar=0\nfoo=6 bar=1\nfoo=7 bar=2", "could have its index first, or second"),
        ("2 4 6 8 10\n3 11 41 153 571", "could be a row of a table, or the start of one list"),
        ("«I I T\n»", "could be a row of a table"),
        ("Offset: 1\n«I T\n»", "disagrees with the first index, 0"),
        ("n = 1..6\n1 2 5 12 29 70", "`n = 1..6` may give the first index"),
        ("a(1), ..., a(6) = 1, 2, 5, 12, 29, 70", "may give the first index"),
        ("[1] 1 2 5 12\n[9] 985 2378", "`[9]` stands before term 5"),
        ("[7] 169 408 985 2378", "line 1"),
        ("Columns 3 through 6\n5 12 29 70", "stands before term 1"),
        ("1.0e+03 *\n0.0010 0.0020 0.0050 0.0120", "`1.0e+03 *` could be a title"),
        ("LinearRecurrence[{2, 1}, {1, 2}, 10]", "two groups of numbers"),
        ("dp = [0] + [<, >]", "--run"),
        ("2 * array([<, >])", "--run"),
        ("dp = [<, >]; dp[0] = 7", "--run"),
        ("dp: < >\nsum: 1 3 8 20", "line 2"),
        ("dp: 1 2 then: 5 12 29", "line 1"),
        ("5-element Vector{Int64}:\n 1\n 2\n ⋮\n 985\n 2378", "leaves out terms"),
        ("0 1\n1 2\n..\n8 985\n9 2378\nLength: 10, dtype: int64", "leaves out terms"),
        ("f(1)=1 f(2)=2 f(4)=3 f(8)=4", "follows the index"),
        ("«dp[I][I] = 7\n»", "not one index and one term"),
        ("[«Mod(I, 11), »]", "not one index and one term"),
    ] {
        let (status, out, err) = linrec("guess", filled(text, 0));
        if status != 2 || !err.contains(named) {
            misses.push(format!("{text}\n=> {out}{err}"));
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

/// 200 bits of s(n) = s(n-4) ^ s(n-9).
fn stream() -> Vec<u8> {
    let mut bits = vec![1; 9];
    while bits.len() < 200 {
        bits.push(bits[bits.len() - 9] ^ bits[bits.len() - 4]);
    }
    bits
}

fn packed(width: usize, is_low_first: bool) -> Vec<u32> {
    let place = |i: usize| if is_low_first { i } else { width - 1 - i };
    stream().chunks_exact(width).map(|bits| (0..width).map(|i| u32::from(bits[i]) << place(i)).sum()).collect()
}

fn written(values: &[u32], write: impl Fn(u32) -> String) -> String {
    values.iter().copied().map(write).collect()
}

#[test]
fn bits_in_every_form() {
    let bits = packed(1, false);
    let digits = written(&bits, |bit| bit.to_string());
    let (high, low) = (packed(8, false), packed(8, true));
    let mut misses = vec![];
    for (options, text) in [
        ("", digits.clone()),
        ("", format!("PRBS 9\n{digits}\nTime: 3 ms")),
        ("", format!("A feed of bits\n# 200 of them\nstream =\n{}\n{}", &digits[..100], &digits[100..])),
        ("", format!("n = 200\nbits: \"{digits}\"")),
        ("", format!("[{}...]", written(&bits, |bit| format!("{bit},")))),
        ("", format!("Out[1]: array([{}], dtype=uint8)", written(&bits, |bit| format!("{bit}, ")))),
        ("", format!(" [1] {}", written(&bits, |bit| format!("{bit} ")))),
        ("", bits.iter().enumerate().map(|(i, bit)| format!("s[{i}] = {bit}\n")).collect()),
        ("", bits.iter().enumerate().map(|(i, bit)| format!("{i},{bit}\n")).collect()),
        ("", written(&high, |byte| format!("{byte:08b}_"))),
        ("", written(&high, |byte| format!("{byte:#b} "))),
        ("", written(&high, |byte| format!("{byte:02x}"))),
        ("", written(&high, |byte| format!("{byte:02X}\n"))),
        ("", format!("0x{}", written(&high, |byte| format!("{byte:02x} ")))),
        ("", format!("uint8_t key[25] = {{{}}};", written(&high, |byte| format!("{byte:#x}, ")))),
        ("", written(&packed(16, false), |word| format!("{word:#x} "))),
        (" --lsb-first", written(&low, |byte| format!("{byte:02x}"))),
        (" --lsb-first", written(&low, |byte| format!("{byte:#x}, "))),
        (" --lsb-first", written(&low, |byte| format!("{byte:08b} "))),
        (" --lsb-first", written(&packed(32, true), |word| format!("{word:#010x} "))),
    ] {
        let (status, out, err) = linrec(&format!("lfsr --json{options}"), &text);
        if status != 0 || !out.starts_with(r#"{"length":9,"taps":[4,9],"seed":"111111111""#) || err.contains("lsb") {
            misses.push(format!("{text}\n=> {out}{err}"));
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
fn the_other_bit_order_is_pointed_out() {
    let bytes = |is_low_first| Vec::from_iter(packed(8, is_low_first).into_iter().map(|byte| byte as u8));
    assert!(linrec("lfsr --bytes", bytes(true)).2.contains("with --lsb-first, a register of length 9"));
    assert!(linrec("lfsr --bytes --lsb-first", bytes(false)).2.contains("without --lsb-first"));
    let (status, out, err) = linrec("lfsr --bytes --lsb-first", bytes(true));
    assert!(status == 0 && out.starts_with("length      9\n") && err.is_empty());
}

#[test]
fn doubtful_bits_are_refused() {
    for (options, text, named) in [
        ("", "1010 10a1 1110", "`10a1`"),
        ("", "12 34 56 78", "start with 0x"),
        ("", "1010 ... 1111", "leaves out"),
        ("", "1010 oops 1111", "`oops`"),
        ("", "0x1234 0x56 0xabcd", "one width"),
        ("", "0000000 04fe 5118 59e4\n0000006", "one width"),
        ("", "00000000: fe04 1851  ...Q\n00000004: e459 d4fa  .Y..", "line 2"),
        (" --lsb-first", "0xabc", "whole bytes"),
    ] {
        let (status, out, err) = linrec(&format!("lfsr{options}"), text);
        assert!(status == 2 && out.is_empty() && err.contains(named), "{text}: {out}{err}");
    }
}

#[test]
fn blocks_and_predictions() {
    let digits = written(&packed(1, false), |bit| bit.to_string());
    assert_eq!(linrec("lfsr --block 70 --json", &digits).1, "{\"block\":70,\"lengths\":[9,9]}\n");
    assert!(linrec("lfsr --next 100", &digits[..100]).1.ends_with(&format!("next        {}\n", &digits[100..])));
    let late_one = [vec![0; 1_250_000], vec![0xff]].concat();
    let (status, _, err) = linrec("lfsr --bytes", late_one);
    assert!(status == 2 && err.contains("limit of length 10000000"), "{err}");
}
