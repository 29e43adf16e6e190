//! The sheet that hands over shader code.

use crate::color::Space;
use crate::gpu::export::{self, Language};
use crate::picture::Adjustment;
use crate::ui::shell::Shell;
use crate::ui::widgets;
use egui::{Label, RichText, ScrollArea};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Content {
    #[default]
    Conversions,
    Adjustment,
}

type Request = (Language, Vec<Space>, Option<Adjustment>);

pub struct ShaderSheet {
    pub is_open: bool,
    language: Language,
    content: Option<Content>,
    spaces: Vec<Space>,
    code: Option<(Request, Result<String, String>)>,
}

impl Default for ShaderSheet {
    fn default() -> Self {
        Self { is_open: false, language: Language::default(), content: None, spaces: vec![Space::Hsv], code: None }
    }
}

impl ShaderSheet {
    pub fn show(&mut self, shell: &mut Shell) {
        let adjustment = shell.editor.document().adjustment;
        if !self.is_open {
            self.content = None;
        }
        widgets::sheet(&shell.ctx.clone(), "Take the shader", 920.0, &mut self.is_open, |ui| {
            let content = self.content.get_or_insert(if adjustment == Adjustment::default() {
                Content::Conversions
            } else {
                Content::Adjustment
            });
            let is_copied = widgets::toolbar(ui, |ui| {
                widgets::segments(ui, &mut self.language, &Language::ALL);
                widgets::segments(
                    ui,
                    content,
                    &[(Content::Conversions, "Conversions"), (Content::Adjustment, "This adjustment")],
                );
                if *content == Content::Conversions {
                    widgets::menu(&widgets::dropdown(ui, "Spaces", None), |ui| {
                        widgets::space_list(ui, &mut self.spaces, |_| true)
                    });
                }
                widgets::trailing(ui, |ui| ui.add(widgets::primary(ui, "Copy")))
                    .accessible_name("Copy the shader")
                    .clicked()
            });
            let request = match content {
                Content::Conversions => (self.language, self.spaces.clone(), None),
                Content::Adjustment => (self.language, Vec::new(), Some(adjustment)),
            };
            if self.code.as_ref().is_some_and(|(old, _)| *old != request) {
                self.code = None;
            }
            let translate =
                || export::functions(request.0, &request.1, request.2.as_ref()).map_err(|error| error.to_string());
            match &self.code.get_or_insert_with(|| (request.clone(), translate())).1 {
                Ok(code) => {
                    let height = (ui.content_rect().height() - 240.0).clamp(100.0, 420.0);
                    widgets::field_frame(ui).inner_margin(8).show(ui, |ui| {
                        let area = ScrollArea::both().auto_shrink(false).max_height(height).min_scrolled_height(height);
                        area.show(ui, |ui| {
                            ui.add(Label::new(RichText::new(code).font(crate::ui::theme::numbers())).extend())
                        });
                    });
                    if is_copied {
                        shell.copier.copy(code.clone());
                    }
                }
                Err(cause) => widgets::error(ui, cause),
            }
        });
    }
}
