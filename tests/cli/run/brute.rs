//! Brute forces, good and bad. The first argument picks one, and the others are its numbers.

use std::io::Read;
use std::process::Command;
use std::time::Duration;

/// The ways to write n as an ordered sum of steps.
fn stairs(n: usize, steps: &[usize]) -> u128 {
    let mut ways = vec![1u128];
    for i in 1..=n {
        ways.push(steps.iter().filter(|&&step| step <= i).map(|step| ways[i - step]).sum());
    }
    ways[n]
}

fn change(n: usize, coins: &[usize]) -> u128 {
    let mut ways = vec![0; n + 1];
    ways[0] = 1;
    for &coin in coins {
        (coin..=n).for_each(|total| ways[total] += ways[total - coin]);
    }
    ways[n]
}

/// Starts a child that keeps the pipes open, and a lock on the file `lock`, for as long as it lives.
fn leave_a_child() {
    _ = std::fs::remove_file("locked");
    Command::new(std::env::current_exe().unwrap()).arg("lock").spawn().unwrap();
    while !std::path::Path::new("locked").exists() {
        std::thread::sleep(Duration::from_millis(1));
    }
}

fn hang() {
    std::thread::sleep(Duration::from_secs(600));
}

fn main() {
    let words = Vec::from_iter(std::env::args().skip(1));
    let numbers = Vec::from_iter(words.iter().filter_map(|word| word.parse::<usize>().ok()));
    let mut input = String::new();
    std::io::stdin().read_to_string(&mut input).unwrap();
    let n = || input.trim().parse::<usize>().expect("one number");
    let fibonacci = |n| print!("{}", stairs(n, &[1, 2]));
    match words[0].as_str() {
        "stairs" => print!("{}", stairs(n(), &numbers)),
        "change" => println!("{}", change(n(), &numbers)),
        "argument" => fibonacci(numbers[0]),
        "tests" => fibonacci(input.strip_prefix("1\n").unwrap().trim().parse().unwrap()),
        "words" => print!("{}", words[1..].concat().len() * n()),
        "residues" => print!("{}", stairs(n(), &[1, 2]) % 1009),
        "wraps" => print!("{}", stairs(n(), &[1, 1, 1, 2]) as i32),
        "noise" => print!("{}", (n() as u64).pow(5).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 50),
        "within" if !(numbers[0]..numbers[1]).contains(&n()) => panic!("out of bounds"),
        "fills" if n() >= numbers[0] => print!("{}", numbers[1]),
        "debugs" if n() >= numbers[0] => println!("dp: 7 8"),
        "hangs" if n() >= numbers[0] => hang(),
        "switches" if n() >= numbers[0] => panic!(),
        "switches" if n() >= 12 => print!("{}", 3u128.pow(n() as u32)),
        "talks" => {
            eprint!("{}", "chatter\n".repeat(50_000));
            fibonacci(n());
        }
        "floods" => loop {
            print!("{}", "1".repeat(1000));
        },
        "silent" => {}
        "leaves" => {
            leave_a_child();
            fibonacci(n());
        }
        "leaves-and-hangs" => {
            leave_a_child();
            hang();
        }
        "lock" => {
            let file = std::fs::File::create("lock").unwrap();
            file.lock().unwrap();
            std::fs::write("locked", "").unwrap();
            hang();
        }
        _ => fibonacci(n()),
    }
}
