module.exports = { ...require('../jest.base'), rootDir: '..', roots: ['<rootDir>/test'] };
