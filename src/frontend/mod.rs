//! What the command line and the window both need.

pub mod licences;
pub mod link;
pub mod migrations;
pub mod series;
pub mod spec;
pub mod start;
pub mod view_id;
