import { writeFileSync } from 'node:fs';
import { notices, noticesFile } from './notices';

writeFileSync(noticesFile, notices());
