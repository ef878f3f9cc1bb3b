//! Schoolbook products over GF(2), on the CPU's carry-less multiplication where it has one.

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod clmul;
mod comb;
mod kernel;

pub(crate) use kernel::Schoolbook;

impl Schoolbook {
    /// The fastest that the back end in use allows.
    pub(crate) fn chosen() -> Self {
        Self::allowed().next().expect("the portable way is always allowed")
    }

    /// Every way that the back end in use allows, the fastest first.
    fn allowed() -> impl Iterator<Item = Self> {
        #[cfg(target_arch = "x86_64")]
        let vectorised = clmul::allowed(super::backend());
        #[cfg(not(target_arch = "x86_64"))]
        let vectorised = std::iter::empty();
        vectorised.chain([comb::COMB])
    }
}

#[cfg(test)]
mod tests {
    use super::Schoolbook;
    use super::kernel::tests::check;

    /// A CPU with wide registers never chooses the narrower ones, so each is tried here.
    #[test]
    fn every_width_matches_shifting_and_adding() {
        Schoolbook::allowed().for_each(|way| check(&way));
    }
}
