include!("../../snippets/notebook_ntt.rs");

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let numbers: Vec<u64> = input.split_ascii_whitespace().map(|word| word.parse().unwrap()).collect();
    let (order, k) = (numbers[0] as usize, numbers[1]);
    let (terms, coefficients) = numbers[2..].split_at(order);
    println!("{}", notebook_ntt::nth_term(terms, coefficients, k));
}
