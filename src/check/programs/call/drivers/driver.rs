// Calls a Rust function for lmsr. ../languages.hpp describes the protocol. This follows the user's text.
macro_rules! lmsr_driver {
    ($kind:ty, $s:ident, $p:ident, $lengths:ident, $call:expr) => {
        #[export_name = "main"]
        pub extern "C" fn lmsr_main() -> i32 {
            lmsr_protocol::serve(|mut $s: $kind, mut $p: $kind| {
                let (before, $lengths) = ($s.clone(), [$s.len(), $p.len()]);
                match lmsr_protocol::Answer::shown(&$call) {
                    answer if answer.is_empty() => lmsr_protocol::Answer::shown(&$s),
                    answer if $s != before => format!("*{}", answer),
                    answer => answer,
                }
            })
        }
    };
}

mod lmsr_protocol {
    use std::fs::File;
    use std::io::{BufRead, BufReader, Write};
    use std::os::unix::io::FromRawFd;

    pub trait Input {
        const FORM: &'static str;
        fn read(line: &[u8]) -> Self;
    }
    pub trait Answer {
        fn shown(&self) -> String;
    }

    macro_rules! input {
        ($kind:ty, $form:expr, $read:expr) => {
            impl Input for $kind {
                const FORM: &'static str = $form;
                fn read(line: &[u8]) -> Self { $read(line) }
            }
        };
    }
    macro_rules! answer {
        ([$($generic:tt)*] $kind:ty, $shown:expr) => {
            impl<$($generic)*> Answer for $kind {
                fn shown(&self) -> String { $shown(self) }
            }
        };
    }
    macro_rules! numbers {
        ($form:expr, $($kind:ty)*) => {$(
            input!(Vec<$kind>, $form, |line| String::read(line).split_whitespace().map(|word| word.parse().unwrap()).collect());
            answer!([] $kind, ToString::to_string);
        )*};
    }
    numbers!("shorts", u16 i16);
    numbers!("naturals", u32 u64 usize);
    numbers!("ints", i32 i64 isize);
    input!(Vec<u8>, "bytes", Vec::from);
    input!(String, "text", |line| String::from_utf8_lossy(line).into_owned());
    input!(Vec<char>, "text", |line| String::read(line).chars().collect());
    answer!([] (), |_| String::new());
    answer!([] u8, ToString::to_string);
    answer!([] char, |c: &char| c.to_string().shown());
    answer!([] str, |text: &str| format!("\"{}", text.replace('\n', "\\n")));
    answer!([] String, |text: &String| text.as_str().shown());
    answer!([T: Answer + ?Sized] &T, |answer: &&T| T::shown(answer));
    answer!([T: Answer] Option<T>, |answer: &Option<T>| answer.as_ref().map_or("none".into(), T::shown));
    answer!([T: Answer, U: Answer] (T, U), |pair: &(T, U)| list(vec![pair.0.shown(), pair.1.shown()]));
    answer!([T: Answer] std::ops::Range<T>, |span: &std::ops::Range<T>| (&span.start, &span.end).shown());
    answer!([T: Answer] Vec<T>, |items: &Vec<T>| items[..].shown());
    answer!([T: Answer] [T], |items: &[T]| list(items.iter().map(T::shown).collect()));

    fn list(items: Vec<String>) -> String {
        if items.iter().any(|item| item.starts_with(['"', '[', '|'])) { format!("|{}", items.iter().map(flat).collect::<Vec<_>>().join("\t")) } else { format!("[{}", items.join(" ")) }
    }
    /// A list of characters inside another list is one string.
    fn flat(item: &String) -> String {
        item.strip_prefix('|').map_or(item.clone(), |letters| letters.replace("\t\"", ""))
    }

    pub fn serve<S: Input>(call: fn(S, S) -> String) -> i32 {
        let (mut answers, cases) = unsafe { (File::from_raw_fd(3), BufReader::new(File::from_raw_fd(4))) };
        if std::env::var("LMSR_MODE").unwrap() == "describe" {
            return answers.write_all(format!("{}\n", S::FORM).as_bytes()).is_err() as i32;
        }
        for line in cases.split(b'\n') {
            let line = line.unwrap();
            let string = |i| S::read(line.split(|&byte| byte == b'\t').nth(i).unwrap_or(&[]));
            match std::panic::catch_unwind(|| call(string(0), string(1)) + "\n") {
                Ok(answer) => answers.write_all(answer.as_bytes()).unwrap(),
                Err(_) => return 101,
            }
        }
        0
    }
}
