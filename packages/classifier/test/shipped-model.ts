import { join } from 'node:path';
import { sharedModel } from '../src/model/model';
import { settingsFrom } from '../src/options';

export const MODELS = join(__dirname, '../../../models');
export const shippedModel = () => sharedModel(settingsFrom({ modelPath: MODELS }));
