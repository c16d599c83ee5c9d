//! Which file of a crate names which other, as its tokens show.
//!
//! A name counts for the file that defines it, so neither `mod x;` nor a re-export is an import.
//! Method calls and `#[macro_use]` macros have no path, and are not seen.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

type Path = Vec<String>;

/// For each file, the others that it imports from.
pub type Graph = BTreeMap<String, BTreeSet<String>>;

/// Reads the texts of a crate's files, which are named from its `src` folder.
pub fn graph(sources: &BTreeMap<String, String>) -> Graph {
    let mut names = Names::default();
    for (file, text) in sources {
        let parts = file.trim_end_matches(".rs").split('/');
        let module = parts.filter(|part| !["mod", "lib"].contains(part)).map(Into::into).collect();
        names.files.insert(Path::clone(&module), file.clone());
        names.read(&module, text.parse().unwrap_or_else(|error| panic!("{file}: {error}")));
    }
    let mut graph: Graph = sources.keys().map(|file| (file.clone(), BTreeSet::new())).collect();
    for (module, path) in &names.mentions {
        let (home, is_item) = names.resolve(module, path);
        let (from, to) = (&names.files[module], &names.files[&home]);
        if is_item && from != to {
            graph.get_mut(from).unwrap().insert(to.clone());
        }
    }
    graph
}

#[derive(Default)]
struct Names {
    /// The file that holds each module.
    files: BTreeMap<Path, String>,
    /// What a `use` makes a name stand for in a module.
    aliases: BTreeMap<(Path, String), Path>,
    /// Each path, after the module that it is written in.
    mentions: BTreeSet<(Path, Path)>,
}

impl Names {
    fn read(&mut self, module: &Path, tokens: TokenStream) {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let (mut rest, mut is_public) = (&tokens[..], false);
        while let [first, after @ ..] = rest {
            let follows_pub = std::mem::take(&mut is_public);
            rest = match (first, after) {
                (_, [scope, after @ ..]) if is(first, "pub") && is_scope(scope) => {
                    is_public = true;
                    after
                }
                _ if is(first, "pub") => {
                    is_public = true;
                    after
                }
                (_, [name, TokenTree::Group(body), after @ ..]) if is(first, "mod") => {
                    let inner = [&module[..], &[name.to_string()]].concat();
                    self.files.insert(inner.clone(), self.files[module].clone());
                    self.read(&inner, body.stream());
                    after
                }
                (_, [TokenTree::Ident(_), ..]) if is(first, "use") => {
                    self.read_use(module, Path::new(), after, follows_pub)
                }
                (TokenTree::Ident(_), _) => {
                    let (path, after) = split_path(rest);
                    self.mentions.insert((module.clone(), path));
                    after
                }
                (TokenTree::Group(group), _) => {
                    self.read(module, group.stream());
                    after
                }
                _ => after,
            };
        }
    }

    /// Reads one branch of a `use` tree, and returns the tokens after it.
    fn read_use<'a>(
        &mut self,
        module: &Path,
        mut path: Path,
        tokens: &'a [TokenTree],
        is_public: bool,
    ) -> &'a [TokenTree] {
        let (more, rest) = split_path(tokens);
        path.extend(more.into_iter().filter(|name| name != "self"));
        match rest {
            [_, _, TokenTree::Group(list), ..] if is(&rest[0], ":") => {
                let list: Vec<_> = list.stream().into_iter().collect();
                for branch in list.split(|token| is(token, ",")).filter(|b| !b.is_empty()) {
                    self.read_use(module, path.clone(), branch, is_public);
                }
                return &rest[3..];
            }
            [first, ..] if is(first, ":") || is(first, "*") => path.push("*".into()),
            _ => {}
        }
        let name = match rest {
            [keyword, name, ..] if is(keyword, "as") => name.to_string(),
            _ => path.last().cloned().unwrap_or_default(),
        };
        if !is_public {
            self.mentions.insert((module.clone(), path.clone()));
        }
        // `use quote::quote` would stand for itself.
        if name != "*" && path.first() != Some(&name) {
            self.aliases.insert((module.clone(), name), path);
        }
        rest
    }

    /// The module that a path leads to, and whether it goes on to an item there.
    fn resolve(&self, module: &Path, path: &[String]) -> (Path, bool) {
        let mut place = module.clone();
        for name in path {
            let child = [&place[..], std::slice::from_ref(name)].concat();
            match name.as_str() {
                "crate" => place.clear(),
                "self" => {}
                "super" => drop(place.pop()),
                _ if self.files.contains_key(&child) => place = child,
                _ => match self.aliases.get(&(place.clone(), name.clone())) {
                    Some(target) => match self.resolve(&place, target) {
                        (home, false) => place = home,
                        item => return item,
                    },
                    None => return (place, true),
                },
            }
        }
        (place, false)
    }
}

fn is(token: &TokenTree, text: &str) -> bool {
    !matches!(token, TokenTree::Group(_)) && token.to_string() == text
}

/// Whether this is the `(crate)` of `pub(crate)`, or the like.
fn is_scope(token: &TokenTree) -> bool {
    let TokenTree::Group(group) = token else { return false };
    let first = group.stream().into_iter().next();
    group.delimiter() == Delimiter::Parenthesis
        && first.is_some_and(|first| ["crate", "super", "in"].iter().any(|word| is(&first, word)))
}

/// The names that `::` joins at the start of `tokens`, and what follows them.
fn split_path(tokens: &[TokenTree]) -> (Path, &[TokenTree]) {
    let [TokenTree::Ident(name), rest @ ..] = tokens else { return (Path::new(), tokens) };
    let (mut path, rest) = match rest {
        [a, b, TokenTree::Ident(_), ..] if is(a, ":") && is(b, ":") => split_path(&rest[2..]),
        _ => (Path::new(), rest),
    };
    path.insert(0, name.to_string());
    (path, rest)
}
