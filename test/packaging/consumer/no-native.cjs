// Fails as Alpine does, where the runtime's binary finds no glibc.
const { dlopen } = process;

process.dlopen = (module, file, ...rest) => {
  if (file.includes('onnxruntime')) throw new Error('Error loading shared library ld-linux-x86-64.so.2');
  return dlopen(module, file, ...rest);
};
