//! Writes `snippets/` from `src/`: `cargo run --example snippets`.

#[path = "mod.rs"]
#[expect(dead_code, reason = "only the command lists the snippets' purposes")]
mod paste;

use std::path::Path;

fn main() -> std::io::Result<()> {
    for (folder, form) in [("snippets", paste::STD), ("snippets/ac_library", paste::AC_LIBRARY)] {
        for snippet in &paste::SNIPPETS {
            let path = format!("{folder}/{}.rs", snippet.name);
            let text = paste::paste(&[snippet], &form);
            println!("{:6} bytes  {path}", text.len());
            std::fs::write(Path::new(env!("CARGO_MANIFEST_DIR")).join(path), text)?;
        }
    }
    Ok(())
}
