//! Writes a file whole or not at all.

use std::{
    fs,
    io::{self, BufWriter, ErrorKind, Write},
    path::{Path, PathBuf},
};

use serde::{Deserialize, Serialize};

use super::Error;

const MOST_LINKS: usize = 40;

/// What to do if the file is already there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Existing {
    Replace,
    Keep,
}

/// The folder that a path lies in.
pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A file that is safely on disk, under a temporary name beside its own. Dropping it removes it.
pub struct Staged {
    temporary: tempfile::TempPath,
    path: PathBuf,
    /// The file that `path` leads to, through any links.
    target: PathBuf,
}

fn failure(path: &Path, error: &io::Error) -> Error {
    let cause = match error.kind() {
        ErrorKind::NotFound => format!("the folder {} does not exist", folder_of(path).display()),
        ErrorKind::StorageFull => "the disk is full".to_owned(),
        _ => error.to_string(),
    };
    Error::Write { path: path.to_owned(), cause }
}

/// The file that a link points to, whether it is there or not: that is written, and not the link.
fn behind_links(path: &Path) -> io::Result<PathBuf> {
    let follow = |link: &PathBuf| Some(folder_of(link).join(fs::read_link(link).ok()?));
    let end = std::iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS).last();
    end.filter(|end| !end.is_symlink())
        .ok_or_else(|| io::Error::other("its links lead in a circle"))
}

/// Renames a file unless the name is taken, where the file system cannot do that in one step.
fn rename_to_new(temporary: tempfile::TempPath, target: &Path) -> io::Result<()> {
    drop(fs::File::create_new(target)?);
    temporary.persist(target).map_err(|refusal| {
        // The empty file is ours, and the first error is the one to report.
        let _ = fs::remove_file(target);
        refusal.error
    })
}

impl Staged {
    pub fn new(
        path: &Path,
        fill: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>,
    ) -> Result<Self, Error> {
        let target = behind_links(path).map_err(|error| failure(path, &error))?;
        let write = || {
            let old = fs::metadata(&target).ok();
            match &old {
                Some(old) if old.is_dir() => {
                    return Err(io::Error::other("it is a folder; add a file name"));
                }
                Some(old) if !old.is_file() => {
                    return Err(io::Error::other("it is not an ordinary file"));
                }
                Some(old) if old.permissions().readonly() => {
                    return Err(io::Error::other("it is read-only"));
                }
                _ => {}
            }
            // Made like any new file, so that it gets the usual permissions.
            let create = |path: &Path| fs::File::create_new(path);
            let mut temporary = tempfile::Builder::new()
                .prefix(".sailbasis-")
                .suffix(".part")
                .make_in(folder_of(&target), create)?;
            let mut writer = BufWriter::new(temporary.as_file_mut());
            fill(&mut writer)?;
            writer.into_inner().map_err(io::IntoInnerError::into_error)?.sync_all()?;
            if let Some(old) = old {
                temporary.as_file().set_permissions(old.permissions())?;
            }
            Ok(temporary.into_temp_path())
        };
        let temporary = write().map_err(|error| failure(path, &error))?;
        Ok(Self { temporary, path: path.to_owned(), target })
    }

    /// Gives it its name.
    pub fn commit(self, existing: Existing) -> Result<(), Error> {
        let renamed = match existing {
            Existing::Replace => {
                self.temporary.persist(&self.target).map_err(|refusal| refusal.error)
            }
            Existing::Keep => self
                .temporary
                .persist_noclobber(&self.target)
                .or_else(|refusal| rename_to_new(refusal.path, &self.target)),
        };
        renamed.map_err(|error| failure(&self.path, &error))
    }
}

pub fn write_with(
    path: &Path,
    existing: Existing,
    fill: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>,
) -> Result<(), Error> {
    Staged::new(path, fill)?.commit(existing)
}

pub fn write(path: &Path, existing: Existing, bytes: &[u8]) -> Result<(), Error> {
    write_with(path, existing, |out| out.write_all(bytes))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_plain_rename_takes_a_free_name_only() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("figure.png");
        let staged =
            |bytes: &[u8]| Staged::new(&path, |out| out.write_all(bytes)).unwrap().temporary;
        rename_to_new(staged(b"first"), &path).unwrap();
        assert!(rename_to_new(staged(b"second"), &path).is_err());
        assert_eq!(fs::read(&path).unwrap(), b"first");
    }

    #[cfg(unix)]
    #[test]
    fn a_dangling_link_stays_a_link() {
        let folder = tempfile::tempdir().unwrap();
        let [link, circle] = ["link.png", "circle.png"].map(|name| folder.path().join(name));
        std::os::unix::fs::symlink("target.png", &link).unwrap();
        std::os::unix::fs::symlink("circle.png", &circle).unwrap();
        write(&link, Existing::Replace, b"new").unwrap();
        assert!(link.is_symlink() && fs::read(folder.path().join("target.png")).unwrap() == b"new");
        assert!(write(&circle, Existing::Replace, b"new").is_err() && circle.is_symlink());
    }

    #[test]
    fn a_failure_halfway_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("figure.png");
        write(&path, Existing::Keep, b"old").unwrap();
        let error = write_with(&path, Existing::Replace, |out| {
            out.write_all(&vec![0; 100_000])?;
            Err(ErrorKind::StorageFull.into())
        });
        assert!(error.unwrap_err().to_string().ends_with("the disk is full"));
        assert!(write(&path, Existing::Keep, b"new").is_err());
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
