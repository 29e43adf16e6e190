//! The cost of a frame during a drag, and memory over a long run of edits.

use crate::{median, milliseconds, random_bytes, report, resident};
use eframe::egui_wgpu::{RenderState, ScreenDescriptor};
use eframe::{App as _, wgpu};
use egui::{Context, Event, Key, Modifiers, PointerButton, Pos2, RawInput, Rect, Vec2, pos2, vec2};
use std::sync::Arc;
use tintwell::internal::{App, CompareView, Native, Opening, Profile, Session, Snapshot, Store, Tab, set_profile};

const SIZE: [u32; 2] = [1280, 800];
const WHEEL: Pos2 = pos2(165.0, 207.0);

/// What eframe does for a frame, without a window.
pub struct Stage {
    ctx: Context,
    pub gpu: RenderState,
    target: wgpu::TextureView,
}

impl Stage {
    pub fn new() -> Self {
        let gpu = egui_kittest::wgpu::create_render_state(
            eframe::egui_wgpu::WgpuSetup::without_display_handle(),
            eframe::egui_wgpu::RendererOptions { dithering: false, ..Default::default() },
        );
        let texture = gpu.device.create_texture(&wgpu::TextureDescriptor {
            label: None,
            size: wgpu::Extent3d { width: SIZE[0], height: SIZE[1], depth_or_array_layers: 1 },
            mip_level_count: 1,
            sample_count: 1,
            dimension: wgpu::TextureDimension::D2,
            format: gpu.target_format,
            usage: wgpu::TextureUsages::RENDER_ATTACHMENT,
            view_formats: &[],
        });
        Self { ctx: Context::default(), target: texture.create_view(&Default::default()), gpu }
    }

    pub fn pass(&self, encoder: &mut wgpu::CommandEncoder) -> wgpu::RenderPass<'static> {
        let attachment = wgpu::RenderPassColorAttachment {
            view: &self.target,
            depth_slice: None,
            resolve_target: None,
            ops: Default::default(),
        };
        encoder
            .begin_render_pass(&wgpu::RenderPassDescriptor {
                color_attachments: &[Some(attachment)],
                ..Default::default()
            })
            .forget_lifetime()
    }

    pub fn rasterise(&self, commands: impl IntoIterator<Item = wgpu::CommandBuffer>) {
        self.gpu.queue.submit(commands);
        self.gpu.device.poll(wgpu::PollType::wait_indefinitely()).unwrap();
    }

    /// Milliseconds until the commands are recorded, and until they have been drawn.
    fn frame(&self, events: Vec<Event>, ui: impl FnMut(&mut egui::Ui)) -> [f64; 2] {
        let RenderState { device, queue, renderer, .. } = &self.gpu;
        let screen = ScreenDescriptor { size_in_pixels: SIZE, pixels_per_point: 1.0 };
        let input = RawInput {
            events,
            screen_rect: Some(Rect::from_min_size(Pos2::ZERO, vec2(SIZE[0] as f32, SIZE[1] as f32))),
            ..Default::default()
        };
        let mut commands = Vec::new();
        let recorded = milliseconds(|| {
            let (mut output, mut renderer) = (self.ctx.run_ui(input, ui), renderer.write());
            let jobs = self.ctx.tessellate(output.shapes, 1.0);
            for (id, deltas) in output.textures_delta.set.drain() {
                deltas.iter().for_each(|delta| renderer.update_texture(device, queue, id, delta));
            }
            let mut encoder = device.create_command_encoder(&Default::default());
            commands = renderer.update_buffers(device, queue, &mut encoder, &jobs, &screen);
            renderer.render(&mut self.pass(&mut encoder), &jobs, &screen);
            commands.push(encoder.finish());
        });
        [recorded, recorded + milliseconds(|| self.rasterise(commands))]
    }

    fn app(&self, folder: &std::path::Path, tab: Tab, view: CompareView) -> App {
        let mut creation = eframe::CreationContext::_new_kittest(self.ctx.clone());
        creation.wgpu_render_state = Some(self.gpu.clone());
        let mut session = Session::default();
        (session.settings.tab, session.settings.compare.view) = (tab, view);
        let saved = Snapshot { session, library: Arc::default() };
        App::new(&creation, Store::in_folder(folder), saved, Arc::new(Native::default()))
    }

    fn app_frame(&self, app: &mut App, events: Vec<Event>) -> [f64; 2] {
        self.frame(events, |ui| {
            let mut frame = eframe::Frame::_new_kittest();
            app.logic(ui.ctx(), &mut frame);
            app.ui(ui, &mut frame);
        })
    }
}

fn button(pos: Pos2, pressed: bool) -> Event {
    Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers: Modifiers::NONE }
}

/// The median frame of a drag once round the ring, which changes every number and every plane.
fn drag(mut frame: impl FnMut(Vec<Event>) -> [f64; 2]) -> [f64; 2] {
    let at = |step: u16| WHEEL + 135.0 * Vec2::angled(f32::from(step) * 0.04);
    for events in [vec![], vec![Event::PointerMoved(at(0))], vec![button(at(0), true)]] {
        frame(events);
    }
    let times: Vec<_> = (1..158).map(|step| frame(vec![Event::PointerMoved(at(step))])).collect();
    [0, 1].map(|part| median(times.iter().map(|time| time[part]).collect()))
}

pub fn costs() {
    let (stage, mut values) = (Stage::new(), [0.0_f64; 76]);
    println!("  on {}", stage.gpu.adapter.get_info().name);
    let stock = drag(|events| {
        values.iter_mut().zip(1..).for_each(|(value, rate)| *value = (*value + f64::from(rate) * 0.0137).fract());
        stage.frame(events, |ui| {
            let sliders = |ui: &mut egui::Ui| {
                values.iter_mut().for_each(|value| _ = ui.add(egui::Slider::new(value, 0.0..=1.0).text("channel")))
            };
            egui::CentralPanel::default().show(ui, |ui| ui.horizontal_wrapped(sliders));
        })
    });
    let measure = |tab, view, prepare: &dyn Fn(&mut App, &std::path::Path)| {
        let (stage, folder) = (Stage::new(), tempfile::tempdir().unwrap());
        let mut app = stage.app(folder.path(), tab, view);
        prepare(&mut app, folder.path());
        let times = drag(|events| stage.app_frame(&mut app, events));
        assert!(app.editor().color() != Session::default().color, "the drag missed the ring");
        times
    };
    for (name, tab, view) in [
        ("Spaces, every row", Tab::Spaces, CompareView::SameHue),
        ("Compare, 8 planes and 6 strips", Tab::Compare, CompareView::SameHue),
        ("Compare, hue circles", Tab::Compare, CompareView::HueCircles),
        ("Compare, gamuts", Tab::Compare, CompareView::Gamuts),
        ("Compare, 3D", Tab::Compare, CompareView::Solids),
        ("Contrast", Tab::Contrast, CompareView::SameHue),
    ] {
        let [cpu, whole] = measure(tab, view, &|_, _| {});
        report(&format!("{name}: CPU"), cpu, "ms", "76 stock egui sliders", stock[0]);
        report(&format!("{name}: whole frame"), whole, "ms", "76 stock egui sliders", stock[1]);
    }

    let [(few, few_opening), (many, many_opening)] = [100, 10_000].map(|count| {
        let opening = std::cell::Cell::new(0.0);
        let [cpu, _] = measure(Tab::Palette, CompareView::SameHue, &|app, folder| {
            let (mut next, path) = (random_bytes(), folder.join("large.tokens.json"));
            let mut token = |step| {
                let [r, g, b] = next();
                format!(r##""s{step}": {{"$type": "color", "$value": "#{r:02x}{g:02x}{b:02x}"}}"##)
            };
            let mut group =
                |index| format!(r#""g{index}": {{{}}}"#, (0..20).map(&mut token).collect::<Vec<_>>().join(","));
            std::fs::write(&path, format!("{{{}}}", (0..count / 20).map(&mut group).collect::<Vec<_>>().join(",")))
                .unwrap();
            opening.set(milliseconds(|| {
                app.open(Opening::File(path));
                while app.is_importing() {
                    app.logic(&Context::default(), &mut eframe::Frame::_new_kittest());
                    std::thread::yield_now();
                }
            }));
            assert_eq!(app.editor().library().palettes[0].groups.len(), count / 20);
            let library = &app.editor().document().library;
            Store::in_folder(&folder.join("copy")).save_library(library).unwrap();
            let loading = milliseconds(|| assert_eq!(Store::in_folder(&folder.join("copy")).load().library, *library));
            opening.set(opening.get().max(loading));
        });
        (cpu, opening.get())
    });
    report("Palette of 10,000 in 500 groups: CPU", many, "ms", "a palette of 100", few);
    report("Palette of 10,000: opening, file or store", many_opening, "ms", "a palette of 100", few_opening);
}

/// Whole frames with a monitor profile beside frames with none. `TINTWELL_BENCH_PROFILE` names a file to use in place of
/// Display P3.
pub fn with_profile() {
    let profile = Arc::new(match std::env::var_os("TINTWELL_BENCH_PROFILE") {
        Some(path) => Profile::from_file(path.as_ref()).unwrap(),
        None => Profile::display_p3(),
    });
    for (name, tab, view) in [
        ("Spaces", Tab::Spaces, CompareView::SameHue),
        ("Compare, planes", Tab::Compare, CompareView::SameHue),
        ("Compare, hue circles", Tab::Compare, CompareView::HueCircles),
        ("Compare, 3D", Tab::Compare, CompareView::Solids),
        ("Contrast", Tab::Contrast, CompareView::SameHue),
        ("Image", Tab::Image, CompareView::SameHue),
    ] {
        let mut windows = [None, Some(profile.clone())].map(|profile| {
            let (stage, folder) = (Stage::new(), tempfile::tempdir().unwrap());
            let mut app = stage.app(folder.path(), tab, view);
            if tab == Tab::Image {
                app.open(Opening::File(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/screenshots/spaces.png").into()));
                // It loads on a thread.
                std::thread::sleep(std::time::Duration::from_secs(2));
            }
            stage.app_frame(&mut app, Vec::new());
            set_profile(&stage.gpu, profile);
            (stage, app, folder)
        });
        // The two take turns, so that a busy moment hits them alike.
        let [plain, profiled] =
            drag(|events| windows.each_mut().map(|(stage, app, _)| stage.app_frame(app, events.clone())[1]));
        report(&format!("{name}: whole frame"), profiled, "ms", "no profile", plain);
    }
}

pub fn growth() {
    let (stage, folder, mut next) = (Stage::new(), tempfile::tempdir().unwrap(), random_bytes());
    let mut app = stage.app(folder.path(), Tab::Spaces, CompareView::SameHue);
    let mut edit = |count: usize| {
        for step in 0..count {
            let (key, [r, g, b]) = ([Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5][step % 5], next());
            let tab = [true, false].map(|pressed| Event::Key {
                key,
                physical_key: None,
                pressed,
                repeat: false,
                modifiers: Modifiers::COMMAND,
            });
            stage.app_frame(&mut app, [&tab[..], &[Event::Paste(format!("rgb({r} {g} {b})"))]].concat());
        }
        resident(std::process::id())
    };
    // By then undo holds all that it ever will.
    let before = edit(1000);
    report("after 10,000 more edits and tab changes", edit(10_000), "MB", "after 1,000", before);
}
