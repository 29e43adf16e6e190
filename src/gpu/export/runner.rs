//! Runs exported code on Vulkan. Other languages than WGSL go through glslang, which shares nothing with our own code.

use super::Language;
use eframe::wgpu::{self, util::DeviceExt};
use std::process::Command;

pub struct Runner {
    device: wgpu::Device,
    queue: wgpu::Queue,
}

/// Compiles a source with glslangValidator, and returns the SPIR-V if the flags ask for it.
pub fn glslang(source: &str, stage: &str, flags: &[&str]) -> Vec<u8> {
    let (folder, name) = (tempfile::tempdir().unwrap(), format!("shader.{stage}"));
    std::fs::write(folder.path().join(&name), source).unwrap();
    let output = Command::new("glslangValidator").args(flags).arg(name).current_dir(&folder).output().unwrap();
    assert!(output.status.success(), "{}\n{source}", String::from_utf8_lossy(&output.stdout));
    std::fs::read(folder.path().join(format!("{stage}.spv"))).unwrap_or_default()
}

/// What Godot 4 declares itself. With it, Godot's code is GLSL too.
pub const GODOT_CONSTANTS: &str = "const float PI = 3.14159265;\nconst float TAU = 6.28318531;\n";

impl Runner {
    pub fn new() -> Self {
        let descriptor = wgpu::InstanceDescriptor::new_without_display_handle();
        let instance = wgpu::Instance::new(wgpu::InstanceDescriptor { backends: wgpu::Backends::VULKAN, ..descriptor });
        let adapter = pollster::block_on(instance.request_adapter(&Default::default())).unwrap();
        let required_features = wgpu::Features::PASSTHROUGH_SHADERS | wgpu::Features::MAPPABLE_PRIMARY_BUFFERS;
        let descriptor = wgpu::DeviceDescriptor { required_features, ..Default::default() };
        let (device, queue) = pollster::block_on(adapter.request_device(&descriptor)).unwrap();
        Self { device, queue }
    }

    /// Gives each of `calls` its own inputs, as `v`, and returns their results in the same order.
    ///
    /// A call is an expression of four floats, where `VEC4` stands for that type.
    pub fn run(&self, language: Language, code: &str, calls: &[(String, Vec<[f32; 4]>)]) -> Vec<[f32; 4]> {
        let (mut body, mut values) = (String::new(), Vec::new());
        for (call, inputs) in calls {
            let (start, end) = (values.len(), values.len() + inputs.len());
            body += &format!("if (id.x >= {start}u && id.x < {end}u) {{ values[id.x] = {call}; }}\n");
            values.extend_from_slice(inputs);
        }
        self.dispatch(&self.module(language, code, &body), &values)
    }

    fn module(&self, language: Language, code: &str, body: &str) -> wgpu::ShaderModule {
        let spirv = match language {
            Language::Wgsl => {
                let source = format!(
                    "{code}@group(0) @binding(0) var<storage, read_write> values: array<vec4f>;
                    @compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3u) {{
                    let v = values[id.x]; {} }}",
                    body.replace("VEC4", "vec4f")
                );
                let source = wgpu::ShaderSource::Wgsl(source.into());
                return self.device.create_shader_module(wgpu::ShaderModuleDescriptor { label: None, source });
            }
            Language::Glsl | Language::Godot => {
                let source = format!(
                    "#version 450\n{}{code}layout(binding = 0) buffer Values {{ vec4 values[]; }};
                    void main() {{ uvec3 id = gl_GlobalInvocationID; vec4 v = values[id.x]; {} }}",
                    if language == Language::Godot { GODOT_CONSTANTS } else { "" },
                    body.replace("VEC4", "vec4")
                );
                glslang(&source, "comp", &["-V"])
            }
            Language::Hlsl => {
                let source = format!(
                    "{code}RWStructuredBuffer<float4> values : register(u0);
                    [numthreads(1, 1, 1)] void main(uint3 id : SV_DispatchThreadID) {{ float4 v = values[id.x]; {} }}",
                    body.replace("VEC4", "float4")
                );
                glslang(&source, "comp", &["-D", "-V", "-e", "main"])
            }
            Language::Msl => unreachable!("only Apple's compiler takes MSL"),
        };
        let descriptor = wgpu::ShaderModuleDescriptorPassthrough {
            entry_points: vec![wgpu::PassthroughShaderEntryPoint { name: "main".into(), workgroup_size: (1, 1, 1) }]
                .into(),
            spirv: Some(bytemuck::pod_collect_to_vec::<u8, u32>(&spirv).into()),
            ..Default::default()
        };
        // SAFETY: glslang has accepted the module, and it touches only the elements of its one buffer that are dispatched.
        unsafe { self.device.create_shader_module_passthrough(descriptor) }
    }

    fn dispatch(&self, module: &wgpu::ShaderModule, values: &[[f32; 4]]) -> Vec<[f32; 4]> {
        let Self { device, queue } = self;
        let buffer = device.create_buffer_init(&wgpu::util::BufferInitDescriptor {
            label: None,
            contents: bytemuck::cast_slice(values),
            usage: wgpu::BufferUsages::STORAGE | wgpu::BufferUsages::MAP_READ,
        });
        let ty = wgpu::BufferBindingType::Storage { read_only: false };
        let ty = wgpu::BindingType::Buffer { ty, has_dynamic_offset: false, min_binding_size: None };
        let entry = wgpu::BindGroupLayoutEntry { binding: 0, visibility: wgpu::ShaderStages::COMPUTE, ty, count: None };
        let layout =
            device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor { label: None, entries: &[entry] });
        let entries = [wgpu::BindGroupEntry { binding: 0, resource: buffer.as_entire_binding() }];
        let group =
            device.create_bind_group(&wgpu::BindGroupDescriptor { label: None, layout: &layout, entries: &entries });
        let layout = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            label: None,
            bind_group_layouts: &[Some(&layout)],
            immediate_size: 0,
        });
        let pipeline = device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
            label: None,
            layout: Some(&layout),
            module,
            entry_point: Some("main"),
            compilation_options: Default::default(),
            cache: None,
        });
        let mut encoder = device.create_command_encoder(&Default::default());
        let mut pass = encoder.begin_compute_pass(&Default::default());
        pass.set_pipeline(&pipeline);
        pass.set_bind_group(0, &group, &[]);
        pass.dispatch_workgroups(values.len() as u32, 1, 1);
        drop(pass);
        queue.submit([encoder.finish()]);
        buffer.map_async(wgpu::MapMode::Read, .., drop);
        device.poll(wgpu::PollType::wait_indefinitely()).unwrap();
        bytemuck::pod_collect_to_vec(&buffer.get_mapped_range(..).unwrap()[..])
    }
}
