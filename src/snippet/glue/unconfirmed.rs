#[derive(Debug, PartialEq)]
pub enum Error { Unconfirmed { order: usize, spare: isize } }
