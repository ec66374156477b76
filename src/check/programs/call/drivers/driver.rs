// Calls a Rust function for lmsr. ../languages.hpp describes the protocol. This follows the user's text,
// and definitions of LmsrString and lmsr_call.
mod lmsr_driver {
    use std::fs::File;
    use std::io::{BufRead, BufReader, Write};
    use std::os::unix::io::FromRawFd;

    pub trait Input {
        const MODE: &'static str;
        fn read(line: &[u8]) -> Self;
    }
    pub trait Answer {
        fn shown(&self) -> String;
    }

    macro_rules! input {
        ($kind:ty, $mode:expr, $read:expr) => {
            impl Input for $kind {
                const MODE: &'static str = $mode;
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
        ($($kind:ty)*) => {$(
            input!(Vec<$kind>, "ints", |line| String::read(line).split_whitespace().map(|word| word.parse().unwrap()).collect());
            answer!([] $kind, ToString::to_string);
        )*};
    }
    numbers!(u16 i16 u32 i32 u64 i64 usize isize);
    input!(Vec<u8>, "bytes", Vec::from);
    input!(String, "text", |line| String::from_utf8_lossy(line).into_owned());
    input!(Vec<char>, "text", |line| String::read(line).chars().collect());
    answer!([] u8, ToString::to_string);
    answer!([] char, |c: &char| c.to_string().shown());
    answer!([] str, |text: &str| format!("\"{}", text.replace('\n', "\\n")));
    answer!([] String, |text: &String| text.as_str().shown());
    answer!([T: Answer + ?Sized] &T, |answer: &&T| T::shown(answer));
    answer!([T: Answer] Option<T>, |answer: &Option<T>| answer.as_ref().map_or("none".into(), T::shown));
    answer!([T: Answer] Vec<T>, |items: &Vec<T>| {
        let parts: Vec<String> = items.iter().map(T::shown).collect();
        match parts.iter().map(|part| part.strip_prefix('"')).collect::<Option<String>>() {
            Some(text) => format!("\"{}", text),
            None => format!("[{}", parts.join(" ")),
        }
    });

    #[export_name = "main"]
    pub extern "C" fn serve() -> i32 {
        let (mut answers, cases) = unsafe { (File::from_raw_fd(3), BufReader::new(File::from_raw_fd(4))) };
        if std::env::var("LMSR_MODE").unwrap() == "describe" {
            return answers.write_all(format!("{}\n", <super::LmsrString as Input>::MODE).as_bytes()).is_err() as i32;
        }
        for line in cases.split(b'\n') {
            let strings: Vec<super::LmsrString> = line.unwrap().split(|&byte| byte == b'\t').map(Input::read).collect();
            match std::panic::catch_unwind(|| super::lmsr_call(&strings) + "\n") {
                Ok(answer) => answers.write_all(answer.as_bytes()).unwrap(),
                Err(_) => return 101,
            }
        }
        0
    }
}
