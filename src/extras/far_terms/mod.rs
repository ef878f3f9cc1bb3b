//! Far terms of any rule, within stated limits.

pub(crate) mod limits;
