//! The sheet of all formats, where the user's own are chosen and ordered.

use crate::color::Space;
use crate::notation::{BUILT_IN, Format, Group};
use crate::ui::commands::Command;
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::{self, Exit, Icon};
use egui::{Rect, Role, Sense, TextEdit, Ui, WidgetInfo};

const SHEET_WIDTH: f32 = 620.0;

#[derive(Default)]
pub struct FormatSheet {
    is_open: bool,
    is_new: bool,
    search: String,
}

/// A format's name for people.
pub fn label(shell: &Shell, format: &Format) -> String {
    let saved = || shell.editor.library().templates.iter().find(|template| template.source == format.name());
    format.label().or_else(|| Some(saved()?.name.as_str())).unwrap_or("Template").to_owned()
}

/// Every format, under its heading.
fn sections(shell: &Shell) -> [(&'static str, Vec<Format>); 7] {
    let built_in = |group| BUILT_IN.iter().filter(|entry| entry.group == group).map(|entry| entry.format()).collect();
    let templates = shell.editor.library().templates.iter().filter_map(|saved| Format::template(&saved.source).ok());
    [
        ("Your templates", templates.collect()),
        ("Hex", built_in(Group::Hex)),
        ("CSS", built_in(Group::Css)),
        ("Spaces", Space::ALL.iter().map(|&space| space.into()).collect()),
        ("Plain numbers", built_in(Group::Numbers)),
        ("Shaders", built_in(Group::Shaders)),
        ("Apps and engines", built_in(Group::Apps)),
    ]
}

impl FormatSheet {
    pub fn open(&mut self) {
        *self = Self { is_open: true, is_new: true, search: String::new() };
    }

    /// Returns whether the user asked to edit templates.
    pub fn show(&mut self, shell: &mut Shell) -> bool {
        let (mut is_open, mut wants_templates) = (self.is_open, false);
        widgets::sheet(&shell.ctx.clone(), "Formats", SHEET_WIDTH, &mut is_open, |ui| {
            // The sheet keeps its size, and so its place, as the search narrows the list.
            ui.set_min_height(ui.content_rect().height());
            let edit = TextEdit::singleline(&mut self.search).hint_text("Search, such as swift or linear");
            let search = widgets::field(ui, "Search formats", ui.available_width(), edit);
            if self.is_new && !ui.is_sizing_pass() {
                self.is_new = false;
                widgets::start_typing(ui, search.response.id, "");
            }
            ui.spacing_mut().item_spacing.y = 2.0;
            if self.search.trim().is_empty() {
                own_formats(ui, shell);
                wants_templates = ui.button("Edit your own templates…").clicked();
            }
            let first = self.all_formats(ui, shell);
            if let Some(format) = first.filter(|_| search.exit == Some(Exit::Enter)) {
                shell.copy_color_as(&format);
                ui.close();
            }
        });
        self.is_open = is_open && !wants_templates;
        wants_templates
    }

    /// Lists the formats that match the search, and returns the first.
    fn all_formats(&self, ui: &mut Ui, shell: &mut Shell) -> Option<Format> {
        let (search, mut first) = (self.search.to_lowercase(), None);
        for (heading, mut formats) in sections(shell) {
            formats.retain(|format| {
                let words =
                    format!("{heading} {} {} {}", label(shell, format), format.name(), format.write(shell.color()));
                search.split_whitespace().all(|word| words.to_lowercase().contains(word))
            });
            if formats.is_empty() {
                continue;
            }
            ui.add_space(theme::GAP);
            widgets::title(ui, heading);
            for format in &formats {
                ui.push_id((heading, format.name()), |ui| offer(ui, shell, format));
            }
            first = first.or(formats.into_iter().next());
        }
        if first.is_none() {
            widgets::paragraph(ui, "No format matches. You can write your own as a template.");
        }
        first
    }
}

/// A format's name and text, which a click copies, leaving room for `icons` at the right. Returns their places.
fn row<const N: usize>(ui: &mut Ui, shell: &mut Shell, format: &Format) -> [Rect; N] {
    let (tokens, (id, rect)) = (theme::of(ui), widgets::line(ui, theme::CONTROL_HEIGHT));
    let (words, icons) = rect.split_left_right_at_x(rect.right() - N as f32 * theme::LINE_HEIGHT);
    let (name, text) = (label(shell, format), format.write(shell.color()));
    let response = ui.interact(words, id, Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("Copy once as {name}")));
    if response.hovered() {
        ui.painter().rect_filled(words, theme::RADIUS_SMALL, tokens.hovered);
    }
    let (left, right) = words.shrink2(egui::vec2(theme::GAP_SMALL, 0.0)).split_left_right_at_fraction(0.38);
    widgets::paint_line(ui, left, name, theme::body(), tokens.text);
    widgets::paint_code(ui, right, &text, theme::numbers(), tokens.weak_text);
    if response.clicked() {
        shell.copy_color(text);
        ui.close();
    }
    std::array::from_fn(|index| crate::ui::swatch::strip_cell(icons.shrink2(egui::vec2(0.0, 3.0)), index, N))
}

fn icon(ui: &Ui, rect: Rect, icon: Icon, name: String) -> bool {
    let id = ui.scope_id().with(rect.left() as i32);
    widgets::icon_at(ui, rect, id, Sense::click(), icon, &name).clicked()
}

fn own_formats(ui: &mut Ui, shell: &mut Shell) {
    widgets::title(ui, "In the left column");
    let count = shell.settings.formats.len();
    for (index, format) in shell.settings.formats.clone().iter().enumerate() {
        ui.push_id(("own", format.name()), |ui| {
            let ([choose, up, down, remove], name) = (row(ui, shell, format), label(shell, format));
            let (settings, keys) = (&mut shell.settings, Command::Copy.keys(ui));
            let mark = if settings.format == *format { Icon::CircleDot } else { Icon::Circle };
            if icon(ui, choose, mark, format!("Use {name} for {keys}")) {
                settings.format = format.clone();
            }
            for (rect, arrow, way, other) in
                [(up, Icon::ArrowUp, "up", index.wrapping_sub(1)), (down, Icon::ArrowDown, "down", index + 1)]
            {
                if other < count && icon(ui, rect, arrow, format!("Move {name} {way}")) {
                    settings.formats.swap(index, other);
                }
            }
            if count > 1 && icon(ui, remove, Icon::X, format!("Remove {name}")) {
                settings.remove_format(format);
            }
        });
    }
    ui.add_space(theme::GAP_SMALL);
}

fn offer(ui: &mut Ui, shell: &mut Shell, format: &Format) {
    let ([add], name) = (row(ui, shell, format), label(shell, format));
    if !shell.settings.formats.contains(format) {
        if icon(ui, add, Icon::Plus, format!("Add {name} to the left column")) {
            shell.settings.formats.push(format.clone());
        }
    } else if icon(ui, add, Icon::Check, format!("Take {name} out of the left column")) {
        shell.settings.remove_format(format);
    }
}
