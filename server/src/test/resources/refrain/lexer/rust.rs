use std::{fmt, io};
pub(crate) use a::b;

#[derive(Debug)]
pub struct Cart<'a> { pub items: &'a [Item], size: usize, }

impl<'a> Total for Cart<'a> where Self: Sized, {
    fn total(&self) -> Result<u32> {
        let Some(first) = self.items.first() else { return Ok(0) };
        let cart = Cart { items: first, size };
        if let Some(c) = next() { go('a') } else { stop()?; }
        for item in self.items { println!("{}", item); }
        match first {
            Item::A => { go(); }
            Item::B(n) if n > 1 => n,
        }
    }
}
